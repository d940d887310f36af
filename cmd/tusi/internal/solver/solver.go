// Package solver asks a program for the real roots of polynomials. The program reads
// a line of coefficients, answers with a line of roots, and goes on to the next.
package solver

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/tusi/tusi/proofs/property"
)

// A Program is a command that the shell starts for the first question, and again only
// after a crash. It must be closed.
type Program struct {
	Command string
	Wait    time.Duration // for one answer

	process      *process
	asked        []float64 // the last question
	answers      int       // in all
	crashesAgain bool      // a crash has been seen to repeat in a new process
}

const (
	maxLine = 64 << 10

	// After each of its first few answers, a program gets a moment to show that it prints more.
	watchedAnswers, moment = 10, 10 * time.Millisecond

	// parting is how long a program may take to end, once its input or its output has.
	parting = 500 * time.Millisecond
)

// Solve is the function of a [property.Solver].
func (p *Program) Solve(ctx context.Context, coefficients []float64) ([]float64, error) {
	roots, err := p.ask(ctx, coefficients)
	crash, ok := errors.AsType[property.Breakdown](err)
	if !ok || crash.Kind != property.Crash || p.crashesAgain {
		return roots, err
	}
	// To shrink the input makes sense only if the input is the cause.
	_, err = p.ask(ctx, coefficients)
	again, _ := errors.AsType[property.Breakdown](err)
	p.crashesAgain = again.Kind == property.Crash
	if crash.Final = !p.crashesAgain; err == nil {
		crash.Reason += "; started afresh it answers this input, so the cause lies earlier: it must go on reading lines until its input ends"
	}
	return nil, crash
}

// Asked returns the line that the program has been given and has not answered, if there is one.
func (p *Program) Asked() string {
	if p.process == nil || !p.process.owesAnswer {
		return ""
	}
	return property.Line(p.asked)
}

// Close lets the program end, and then ends whatever is left of it.
func (p *Program) Close(ctx context.Context) {
	if p.process != nil && !p.process.owesAnswer {
		p.process.input.Close()
		p.process.awaitExit(ctx)
	}
	p.stop()
}

func (p *Program) stop() (log string) {
	if p.process != nil {
		log, p.process = p.process.stop(), nil
	}
	return log
}

// breakdown ends the process, and blames the last question.
func (p *Program) breakdown(kind property.Kind, reason string) error {
	return property.Breakdown{Kind: kind, Input: p.asked, Reason: reason, Log: p.stop(), Final: kind != property.Crash}
}

func (p *Program) ask(ctx context.Context, coefficients []float64) (roots []float64, err error) {
	if p.process == nil {
		if p.process, err = start(p.Command); err != nil {
			return nil, fmt.Errorf("starting the solver: %w", err)
		}
	} else if err := p.checkSilence(0); err != nil {
		return nil, err
	}
	p.asked = coefficients
	p.process.send(property.Line(coefficients), p.Wait)
	line, err := p.readLine(ctx)
	if err != nil {
		return nil, err
	}
	for word := range strings.FieldsSeq(strings.TrimPrefix(line, "\ufeff")) {
		root, ok := number(word)
		if roots = append(roots, root); !ok {
			return nil, p.breakdown(property.Nonsense, fmt.Sprintf(
				"it prints %.200q, where %.40q is no number; an answer is real numbers with spaces between them, and anything else belongs on standard error", line, word))
		}
	}
	if p.answers++; p.answers <= watchedAnswers {
		return roots, p.checkSilence(moment)
	}
	return roots, nil
}

// number reads a float64 as the usual languages print one, even if it is no real number.
func number(word string) (float64, bool) {
	if strings.HasPrefix(strings.ToLower(word), "-nan") { // from C
		return math.NaN(), true
	}
	x, err := strconv.ParseFloat(word, 64)
	return x, err == nil || errors.Is(err, strconv.ErrRange)
}

// checkSilence returns a breakdown if the program has printed more than its answer.
func (p *Program) checkSilence(wait time.Duration) error {
	if more := p.process.unread(wait); len(more) > 0 {
		line, _, _ := bytes.Cut(more, []byte("\n"))
		return p.breakdown(property.Nonsense, fmt.Sprintf("it goes on with %.200q after its answer; all the roots go on one line, and nothing else may be printed", line))
	}
	return nil
}

func (p *Program) readLine(ctx context.Context) (string, error) {
	waiting, cancel := context.WithTimeout(ctx, p.Wait)
	defer cancel()
	line, err := p.process.readLine(waiting)
	switch begun := p.process.unread(0); {
	case err == nil:
		return line, nil
	case ctx.Err() != nil:
		return "", ctx.Err()
	case errors.Is(err, errLongLine):
		return "", p.breakdown(property.Nonsense, fmt.Sprintf("it prints a line of over %d KB, which starts with %.40q", maxLine>>10, begun))
	case errors.Is(err, errEnded):
		return "", p.crash(ctx)
	case len(begun) > 0:
		return "", p.breakdown(property.Hang, fmt.Sprintf("it prints %.200q, and does not end that line within %v", begun, p.Wait))
	}
	return "", p.breakdown(property.Hang, fmt.Sprintf(
		"it gives no answer within %v; it must flush its output after each line, and print an empty line for no roots (--wait gives it longer)", p.Wait))
}

// crash returns the error for a program that will print no more.
func (p *Program) crash(ctx context.Context) error {
	switch state := p.process.awaitExit(ctx); {
	case state == nil:
		return p.breakdown(property.Crash, "it closes its output without an answer")
	case p.answers == 0 && isNotFound(state.ExitCode()):
		return fmt.Errorf("the shell cannot run the solver: %s", cmp.Or(p.stop(), state.String()))
	default:
		return p.breakdown(property.Crash, fmt.Sprintf("it ends without an answer (%s)", state))
	}
}
