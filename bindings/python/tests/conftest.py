"""Settings for every test. SCALE=10 runs ten times as many random cases, as it does in C."""

import os

from hypothesis import HealthCheck, settings

settings.register_profile(
    "carbonnum",
    max_examples=100 * int(os.environ.get("SCALE") or 1),
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("carbonnum")
