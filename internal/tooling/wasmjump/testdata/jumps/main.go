// Command jumps prints what it finds by every kind of jump that Go has, and by
// those that resume a function: goroutines, growing stacks, panics and iterators.
package main

import (
	"fmt"
	"iter"
	"math/big"
	"regexp"
	"slices"
)

func main() {
	steps := make(chan int)
	go func() {
		defer close(steps)
		for n := range 50 {
			steps <- collatz(n + 1)
		}
	}()
	var all []int
	for n := range steps {
		all = append(all, n)
	}
	next, stop := iter.Pull(slices.Values(slices.Sorted(slices.Values(all))))
	defer stop()
	for n, more := next(); more; n, more = next() {
		fmt.Println(n, divide(840, n%9), depth(100*n))
	}
	fmt.Println(regexp.MustCompile(`(12|3+4)\d`).FindAllString(new(big.Int).MulRange(1, 300).String(), -1))
}

func collatz(n int) (steps int) {
again:
	switch {
	case n == 1:
		return steps
	case n%2 == 1:
		n, steps = 3*n+1, steps+1
		fallthrough
	default:
		n, steps = n/2, steps+1
	}
	goto again
}

func divide(a, b int) (text string) {
	defer func() {
		if cause := recover(); cause != nil {
			text = fmt.Sprint(cause)
		}
	}()
	return fmt.Sprint(a / b)
}

func depth(n int) int {
	if n == 0 {
		return 0
	}
	return n%7 + depth(n-1)
}
