package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/article"
	"github.com/tusi/tusi/derive/writeup"
)

func init() { register(newDeriveCommand) }

var topicNames = []string{"maximum", "tusi-form", "cardano", "khayyam", "quadratic"}

func newDeriveCommand() *cobra.Command {
	var degree string
	cmd := &cobra.Command{
		Use:   "derive [TOPIC]",
		Short: "Write up the derivations of the paper on Tusi's cubics",
		Long: fmt.Sprintf(`Derive writes up the mathematics of Kalantari and Zaare-Nahandi's paper on
Tusi's classification of cubics, and checks every step. The topics are:

  maximum     the maximum of α^(n-1) − α^n, by two divisions; takes --n
  tusi-form   the reduction of a cubic, Tusi's theorem and the discriminant
  cardano     Cardano's formula
  khayyam     Khayyam's conics and the chord step
  quadratic   the quadratic formula

Without a topic it writes them all as one article. --n takes a degree from 2
to %d, or "all" for one proof that covers every degree.`, article.MaxN),
		Example: `  tusi derive -o tusi.tex
  tusi derive maximum --n 12 -o maximum.pdf
  tusi derive maximum --n all
  tusi derive cardano --format latex --fragment`,
		ValidArgs: topicNames,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 {
				return usagef("got %d topics; give one, or none for the whole article", len(args))
			}
			if len(args) == 1 && !slices.Contains(topicNames, args[0]) {
				return usagef("unknown topic %q: the topics are %s", args[0], strings.Join(topicNames, ", "))
			}
			return nil
		},
	}
	cmd.Flags().StringVarP(&degree, "n", "n", "3", "the degree `N` for the maximum, or all")
	cmd.RunE = action(func(ctx context.Context, out *output, args []string) error {
		topic := strings.Join(args, "")
		if cmd.Flags().Changed("n") && topic != "" && topic != "maximum" {
			return usagef("--n is for the topic maximum; %s does not depend on n", topic)
		}
		d, err := deriveTopic(ctx, topic, degree)
		if err != nil {
			return err
		}
		return out.emit(d)
	})
	return cmd
}

func deriveTopic(ctx context.Context, topic, degree string) (writeup.Derivation, error) {
	switch topic {
	case "tusi-form":
		return article.TusiForm(ctx)
	case "cardano":
		return article.Cardano(ctx)
	case "khayyam":
		return article.Khayyam(ctx)
	case "quadratic":
		return article.Quadratic(ctx)
	}
	n, err := strconv.Atoi(degree)
	switch {
	case degree == "all" && topic == "":
		return article.Article(ctx, 3) // which holds the proof for all n
	case degree == "all":
		return article.MaximumForAll(ctx)
	case n > article.MaxN:
		return writeup.Derivation{}, fmt.Errorf("--n %s is past the limit of %d for a write-up; --n all proves the result for every n", degree, article.MaxN)
	case err != nil && !errors.Is(err, strconv.ErrRange):
		return writeup.Derivation{}, usagef("--n takes a whole number from 2 up, or all, not %q", degree)
	case topic == "":
		return article.Article(ctx, n)
	}
	return article.Maximum(ctx, n)
}
