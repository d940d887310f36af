package page

// The commands and the fields of their options, of which the browser makes its controls.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/command"
)

type catalog struct {
	Commands []button `json:"commands"`
	Options  []option `json:"options"`
	Examples []link   `json:"examples"`
}

type button struct {
	Name    string   `json:"name"`
	Title   string   `json:"title"`
	Help    string   `json:"help"`
	Options []string `json:"options"`
}

// An option is the field for a flag of one or more commands.
type option struct {
	look
	Name     string   `json:"name"`
	IsSwitch bool     `json:"switch,omitempty"`
	Choices  []string `json:"choices,omitempty"`
}

// A look is how an option is presented.
type look struct {
	Label  string `json:"label"`
	Hint   string `json:"hint,omitempty"`
	isList bool   // commas part its values
}

var looks = map[string]look{
	"by":      {Label: "Divisor", Hint: "such as x - 2"},
	"at":      {Label: "Ruffini at", Hint: "such as 2, -1", isList: true},
	"for":     {Label: "Variable", Hint: "such as x"},
	"assume":  {Label: "Assume", Hint: "such as x > 0"},
	"param":   {Label: "Parameters", Hint: "such as p, q"},
	"marks":   {Label: "Marks", Hint: "such as 0, 1/2, 1", isList: true},
	"digits":  {Label: "Digits", Hint: "15"},
	"method":  {Label: "Method"},
	"complex": {Label: "Complex roots too"},
	"long":    {Label: "Long division"},
	"steps":   {Label: "Show the working"},
}

// first are the commands whose buttons come first.
var first = []string{"solve", "factor", "divide", "prove", "classify"}

func titleOf(c command.Command) string {
	if c.Name == "apart" {
		return "Partial fractions"
	}
	return strings.ToUpper(c.Name[:1]) + c.Name[1:]
}

func newCatalog() (c catalog) {
	all := command.All()
	place := func(c command.Command) uint { return uint(slices.Index(first, c.Name)) } // the others' is the greatest
	slices.SortStableFunc(all, func(a, b command.Command) int { return cmp.Compare(place(a), place(b)) })
	for _, command := range all {
		c.add(command)
	}
	c.Examples = examples()
	return c
}

func (c *catalog) add(entry command.Command) {
	b := button{Name: entry.Name, Title: titleOf(entry), Help: entry.Short}
	for _, o := range entry.Options {
		if o.Flag == "" {
			continue
		}
		if b.Options = append(b.Options, o.Flag); !slices.ContainsFunc(c.Options, func(known option) bool { return known.Name == o.Flag }) {
			c.Options = append(c.Options, option{looks[o.Flag], o.Flag, o.Takes == command.None, o.Choices})
		}
	}
	c.Commands = append(c.Commands, b)
}
