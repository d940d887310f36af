package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/article"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

func init() { register(newDeriveCommand) }

var topicNames = []string{"maximum", "tusi-form", "cardano", "khayyam", "quadratic"}

// deriveOptions are the flags of derive.
type deriveOptions struct {
	degree    string
	hasDegree bool
	set       map[string]string
	source    bool
}

func newDeriveCommand() *cobra.Command {
	var o deriveOptions
	var settings []string
	cmd := &cobra.Command{
		Use:   "derive [FILE.md | TOPIC]",
		Short: "Check and typeset your own derivation, or the paper's",
		Long: fmt.Sprintf(`Derive checks a derivation file and typesets it. The file is Markdown, with
formulas between dollars, and with fences marked tusi whose lines are run:

  let V(x) = x (6 - 2x)^2          defines a name
  assume 0 <= x <= 3               holds until the next heading
  V(x) - 16 = 4(x - 1)^2 (x - 4)   each link of a chain is proved
            <= 0                   # and may have a reason
  show …, equation …               is displayed, and not checked
  divide … at 1, factor …, solve …, classify … by p, prove …
  plot V(x) from 0 to 3

A false step exits with 1, an undecided one with 3, and neither writes a file.

A TOPIC is a part of Kalantari and Zaare-Nahandi's paper on Tusi's
classification of cubics, and --source prints its file to start from:

  maximum     the maximum of α^(n-1) − α^n, by two divisions; takes --n
  tusi-form   the reduction of a cubic, Tusi's theorem and the discriminant
  cardano     Cardano's formula
  khayyam     Khayyam's conics and the chord step
  quadratic   the quadratic formula

Without either it writes all the topics as one article. --n takes a degree from
2 to %d, or "all" for one proof that covers every degree.`, article.MaxN),
		Example: `  tusi derive box.md -o box.pdf
  tusi derive quadratic --source > mine.md
  tusi derive sheet.md --set n=5 -o sheet.html
  tusi derive -o tusi.tex
  tusi derive maximum --n 12 -o maximum.pdf`,
		ValidArgsFunction: cobra.FixedCompletions(topicNames, cobra.ShellCompDirectiveDefault),
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 {
				return usagef("got %d arguments; give one file or topic, or none for the whole article", len(args))
			}
			return nil
		},
	}
	cmd.Flags().StringVarP(&o.degree, "n", "n", "3", "the degree `N` for the maximum, or all")
	cmd.Flags().StringArrayVar(&settings, "set", nil, "give the let of a name another value, as `NAME=VALUE`; repeat it for more")
	cmd.Flags().BoolVar(&o.source, "source", false, "print the topic's derivation file")
	cmd.RunE = action(func(ctx context.Context, out *output, args []string) error {
		o.hasDegree, o.set = cmd.Flags().Changed("n"), map[string]string{}
		for _, setting := range settings {
			name, value, ok := strings.Cut(setting, "=")
			if _, twice := o.set[strings.TrimSpace(name)]; !ok || twice {
				return usagef("--set takes NAME=VALUE, once for each name, not %q", setting)
			}
			o.set[strings.TrimSpace(name)] = strings.TrimSpace(value)
		}
		if name := strings.Join(args, ""); len(args) == 1 && !slices.Contains(topicNames, name) {
			return o.file(ctx, out, name)
		} else if o.source {
			return o.printSource(out, name)
		}
		d, err := o.topic(ctx, out, strings.Join(args, ""))
		if err != nil {
			return err
		}
		return out.emit(d)
	})
	return cmd
}

// n returns the degree that --n or --set gives, or 0 for all degrees.
func (o *deriveOptions) n(topic string) (int, error) {
	if topic != "" && topic != "maximum" {
		if o.hasDegree {
			return 0, usagef("--n is for the topic maximum; %s does not depend on n", topic)
		}
		return 0, nil
	}
	if value, given := o.set["n"]; given && !o.hasDegree {
		o.degree = value
		delete(o.set, "n")
	}
	n, err := strconv.Atoi(o.degree)
	switch {
	case len(o.set) > 0:
		return 0, usagef("only the degree can be set here, and only once; --source prints a topic's file to change")
	case o.degree == "all":
		return 0, nil
	case n > article.MaxN:
		return 0, fmt.Errorf("--n %s is past the limit of %d for a write-up; --n all proves the result for every n", o.degree, article.MaxN)
	case err != nil && !errors.Is(err, strconv.ErrRange):
		return 0, usagef("--n takes a whole number from 2 up, or all, not %q", o.degree)
	case n < 2:
		return 0, fmt.Errorf("n must be at least 2, not %s", o.degree)
	}
	return n, nil
}

func (o *deriveOptions) topic(ctx context.Context, out *output, topic string) (writeup.Derivation, error) {
	switch n, err := o.n(topic); {
	case err != nil:
		return writeup.Derivation{}, err
	case topic == "":
		return article.Article(ctx, cmp.Or(n, 3)) // which holds the proof for all n
	case topic == "maximum" && n == 0:
		return article.MaximumForAll(ctx)
	case topic == "maximum":
		return article.Maximum(ctx, n)
	}
	text, err := article.Source(topic)
	if err != nil {
		return writeup.Derivation{}, err
	}
	return o.run(ctx, out, topic, text)
}

func (o *deriveOptions) printSource(out *output, topic string) error {
	n, err := o.n(topic)
	var text string
	switch {
	case err != nil:
	case topic == "":
		err = remedy{fmt.Errorf("--source needs a topic: %s", strings.Join(topicNames, ", ")), []string{"derive", "quadratic", "--source"}}
	case out.format != render.Text && out.format != render.Markdown || len(o.set) > 0:
		err = usagef("--source prints a Markdown file as it is; write it to a .md file, and give that to derive")
	case n > 0:
		text, err = article.MaximumSource(n)
	case topic == "maximum":
		text, err = article.Source("maximum-all")
	default:
		text, err = article.Source(topic)
	}
	if err == nil {
		_, err = io.WriteString(out, text)
	}
	return err
}
