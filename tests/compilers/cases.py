"""What the judges share: random numbers and tokens, and putting lines before a compiler."""

import os
import random
import re
import subprocess
import tempfile
from pathlib import Path

from library import Refused

RANDOM = random.Random()
pick, between = RANDOM.choice, RANDOM.randint
REFUSED = "refused"


def scaled(count):
    return range(max(1, int(count * float(os.environ.get("SCALE") or 1))))


def one_in(n):
    return RANDOM.randrange(n) == 0


def edge_bits(width):
    """A number below 2^width, which is often small or next to a power of two."""
    power = 1 << pick([between(0, width), width - 1, width])
    choices = [between(0, 9), power + between(-2, 1), RANDOM.getrandbits(between(1, width))]
    return pick(choices) % (1 << width)


def decimal_float(most_exponent):
    digits = "".join(pick("0123456789") for _ in range(pick([1, 2, 8, 17, 25])))
    exponent = pick(["", "", f"e{between(-most_exponent, most_exponent)}"])
    return f"{edge_bits(pick([4, 33]))}.{digits}{exponent}"


def token(separator, suffixes):
    """A number in the spelling of some language, which often has a flaw."""
    prefix, alphabet = pick(
        [("", "0123456789")] * 4
        + [("0", "01234567"), ("0", "0189"), ("0o", "01234567"), ("0b", "01")]
        + [("0x", "0123456789abcdefABCDEF")] * 2
    )

    def digits(of):
        count = pick([1, 1, 2, 3, 5, 8, 10, 16, 19, 20])
        return "".join(pick(of) + (separator if one_in(25) else "") for _ in range(count))

    text = (prefix.upper() if one_in(8) else prefix) + digits(alphabet)
    if one_in(3):
        text = pick([text + "." + digits(alphabet), text + ".", "." + digits("0123456789")])
    if one_in(3):
        text += pick("pP" if prefix == "0x" else "eE") + pick(["", "+", "-"]) + str(edge_bits(8))
    text += pick(suffixes) if one_in(2) else ""
    if one_in(4):
        at = between(1, len(text))
        text = text[:at] + pick([*"._'0289abexpf", "", ""]) + text[at + between(0, 1) :]
    return text


def outcome(work, *arguments):
    """What the library makes of a case, as text."""
    try:
        return str(work(*arguments))
    except Refused:
        return REFUSED


class Bench:
    """A folder in which a compiler gets one source file."""

    def __init__(self, name):
        self.folder = tempfile.TemporaryDirectory()
        self.name = name

    def run(self, command, source=None):
        if source is not None:
            Path(self.folder.name, self.name).write_text(source)
        return subprocess.run(command, cwd=self.folder.name, text=True, capture_output=True)

    def output(self, command, source=None):
        done = self.run(command, source)
        assert done.returncode == 0, f"{command} failed:\n{done.stderr[:3000]}"
        return done.stdout.splitlines()

    def lines_with(self, pattern, messages, head):
        """The numbers of the lines after `head` that have such a message."""
        found = re.findall(rf"{re.escape(self.name)}:(\d+):(?:\d+:)? {pattern}", messages)
        return {int(number) - head.count("\n") - 1 for number in found}

    def refused(self, command, head, lines, tail="", error="error"):
        """Which lines it refuses. One error can hide others, so it is asked until the rest pass."""
        refused = set()
        while True:
            body = "".join("\n" if i in refused else f"{line}\n" for i, line in enumerate(lines))
            done = self.run(command, head + body + tail)
            if done.returncode == 0:
                return refused
            more = self.lines_with(error, done.stderr, head) & set(range(len(lines))) - refused
            assert more, f"{command} failed:\n{done.stderr[:3000]}"
            refused |= more

    def answers(self, command, head, lines, tail, error="error"):
        """Each line prints its answer when ./program runs, or is refused."""
        refused = self.refused(command, head, lines, tail, error)
        printed = iter(self.output(["./program"]))
        return [REFUSED if i in refused else next(printed) for i in range(len(lines))]
