package page

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/command"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A slider is where a parameter stands among its stops.
type slider struct {
	classify.Stop
	Parameter string          `json:"parameter"`
	When      string          `json:"when"` // the case, for a screen reader
	Stops     []classify.Stop `json:"stops"`
	Nearest   int             `json:"nearest"`
	Figure    string          `json:"figure"`
}

// family classifies an equation, and shows it at one value of its parameter.
func family(ctx context.Context, q question) (a answer, err error) {
	result, err := run(ctx, "classify", q.Fields)
	if usage, _ := errors.AsType[command.UsageError](err); err == nil && result.Family == nil || slices.Contains(usage.Try, "--assume") {
		a.Next = &link{"Classify it without a slider", "formula", fields{"command": "classify", "formula": q.Fields["formula"], "param": q.Fields["param"], "marks": q.Fields["marks"]}}
		return a, errors.New("a slider moves one parameter, so the equation needs just two letters, and neither in an exponent")
	} else if err != nil {
		a.Next = remedy("classify", q.Fields, err)
		return a, err
	}
	c := result.Family
	m, err := c.At(ctx, strings.TrimSpace(q.Fields["value"]))
	if err != nil {
		return a, fmt.Errorf("at this value: %w", err)
	}
	if a.name = "family"; q.Format != "" {
		a.writeUp = result.WriteUp
		a.writeUp.Blocks = slices.Concat(a.writeUp.Blocks, m.Roots, m.Figure)
		return a, nil
	}
	var figure strings.Builder
	err = render.Write(&figure, writeup.Derivation{Blocks: m.Figure}, inPage)
	a.Slider = &slider{m.Stop, expr.Var(c.Parameter).Format(expr.Unicode), c.Cases[m.Case].When, m.Stops, m.Nearest, figure.String()}
	a.writeUp.Blocks = slices.Concat(c.Brief(), m.Roots)
	switch k := c.Cases[m.Case]; {
	case k.Undefined:
		a.Status = status{neutral, "Undefined"}
	case k.Everywhere:
		a.Status = status{neutral, "Infinitely many roots"}
	default:
		a.Status = status{neutral, counted(*k.Count, "real root")}
	}
	return a, err
}
