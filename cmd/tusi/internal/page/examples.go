package page

import (
	"embed"

	"github.com/tusi/tusi/derive/article"
)

//go:embed examples
var exampleFiles embed.FS

func examples() []link {
	formula := func(title, command, text string, options ...string) link {
		f := fields{"command": command, "formula": text}
		for i := 0; i < len(options); i += 2 {
			f[options[i]] = options[i+1]
		}
		return link{title, "formula", f}
	}
	family := func(title, text, marks string) link {
		return link{title, "family", fields{"formula": text, "marks": marks}}
	}
	own := func(title, tab, name string) link {
		text, _ := exampleFiles.ReadFile("examples/" + name) // a test runs each example
		return link{title, tab, fields{"text": string(text)}}
	}
	topic := func(title, name string) link {
		text, _ := article.Source(name)
		return link{title, "derivation", fields{"text": text}}
	}
	return []link{
		formula("A cubic", "solve", "x^3 - 2x^2 - 4x + 3 = 0"),
		formula("An inequality", "solve", "(x^2 + 3x - 4)/x < 3"),
		formula("A system", "solve", "x^2 + y^2 = 25\nx + y = 7"),
		formula("Grouping", "factor", "x^2 - 4x + 4 - 9y^2"),
		formula("Long division", "divide", "x^5 + 3x^4 - x^2 + 1", "by", "x^3 + 2"),
		formula("Tusi's maximum", "prove", "alpha^2 - alpha^3 <= 4/27", "assume", "alpha >= 0"),
		formula("A false claim", "prove", `\sqrt{x^2} = x`),
		formula("The discriminant", "classify", "x^3 + p x + q = 0"),
		formula("Two fractions", "simplify", "2/(x^2 - 1) - 1/(x^2 + x)"),
		family("The Tusi form", "alpha^3 - alpha^2 + 4 delta/27 = 0", "-1/3, 0, 2/3, 1"),
		family("Degree 4", "alpha^3 - alpha^4 = 27 delta/256", "0, 3/4, 1"),
		family("A reduced cubic", "x^3 - x + q = 0", ""),
		family("A fraction", "x + 1/x = a", ""),
		family("A circle", "x^2 + t^2 = 4", ""),
		own("A fence", "derivation", "fence.md"),
		own("A false step", "derivation", "false-step.md"),
		topic("The quadratic formula", "quadratic"),
		topic("Cardano's formula", "cardano"),
		own("Homework in Markdown", "document", "homework.md"),
		own("Notes in LaTeX", "document", "notes.tex"),
	}
}
