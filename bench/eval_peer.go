// Go's side of the cnum_eval row. It answers each line of its input with one line:
//
//	add EXPRESSION   keeps the expression, and gives its number
//	answer NUMBER    gives that expression's exact value
//	time NUMBER...   evaluates those expressions, and gives the nanoseconds that it took
package main

import (
	"bufio"
	"fmt"
	"go/constant"
	"go/token"
	"go/types"
	"log"
	"os"
	"strconv"
	"strings"
	"time"
)

func evaluate(files *token.FileSet, expression string) constant.Value {
	result, err := types.Eval(files, nil, token.NoPos, expression)
	if err != nil {
		log.Fatalf("%s: %v", expression, err)
	}
	return result.Value
}

// Each evaluation adds a file to the set, so a round has a set of its own, and none grows large.
func timeRound(expressions []string) time.Duration {
	files := token.NewFileSet()
	start := time.Now()
	for _, expression := range expressions {
		evaluate(files, expression)
	}
	return time.Since(start)
}

func pick(expressions []string, numbers string) (picked []string) {
	for _, field := range strings.Fields(numbers) {
		number, err := strconv.Atoi(field)
		if err != nil {
			log.Fatal(err)
		}
		picked = append(picked, expressions[number])
	}
	return picked
}

func main() {
	var expressions []string
	requests := bufio.NewScanner(os.Stdin)
	requests.Buffer(nil, 1<<20)
	for requests.Scan() {
		switch verb, rest, _ := strings.Cut(requests.Text(), " "); verb {
		case "add":
			fmt.Println(len(expressions))
			expressions = append(expressions, rest)
		case "answer":
			fmt.Println(evaluate(token.NewFileSet(), pick(expressions, rest)[0]).ExactString())
		case "time":
			fmt.Println(timeRound(pick(expressions, rest)).Nanoseconds())
		default:
			log.Fatalf("unknown request %q", verb)
		}
	}
	if err := requests.Err(); err != nil {
		log.Fatal(err)
	}
}
