package derive

import (
	"context"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// A write-up and its blocks; see package writeup.
type (
	Derivation = writeup.Derivation
	Builder    = writeup.Builder
	Result     = writeup.Result
	Block      = writeup.Block
	Heading    = writeup.Heading
	Paragraph  = writeup.Paragraph
	Chain      = writeup.Chain
	Step       = writeup.Step
	Display    = writeup.Display
	Role       = writeup.Role
	List       = writeup.List
	Table      = writeup.Table
	Horner     = writeup.Horner
)

// Prose and its spans.
type (
	Text     = writeup.Text
	Span     = writeup.Span
	Run      = writeup.Run
	Style    = writeup.Style
	Formula  = writeup.Formula
	Interval = writeup.Interval
	Checked  = writeup.Checked
)

// A figure and its parts.
type (
	Figure = writeup.Figure
	Point  = writeup.Point
	Curve  = writeup.Curve
	Mark   = writeup.Mark
	Colour = writeup.Colour
	Side   = writeup.Side
)

// The roles of a [Display].
const (
	Claim      = writeup.Claim
	Definition = writeup.Definition
	Equation   = writeup.Equation
	Rounded    = writeup.Rounded
)

// The styles of a [Run].
const (
	Upright = writeup.Upright
	Italic  = writeup.Italic
	Bold    = writeup.Bold
	Code    = writeup.Code
)

// The colours of a [Figure].
const (
	Black  = writeup.Black
	Blue   = writeup.Blue
	Red    = writeup.Red
	Green  = writeup.Green
	Purple = writeup.Purple
	Grey   = writeup.Grey
)

// The sides of a [Mark].
const (
	Above = writeup.Above
	Below = writeup.Below
	Left  = writeup.Left
	Right = writeup.Right
)

// ErrUnchecked is the error for a step whose fact the kernel did not make.
var ErrUnchecked = writeup.ErrUnchecked

// NewBuilder starts a derivation. The title is a prose template.
func NewBuilder(ctx context.Context, title string, args ...Text) *Builder {
	return writeup.NewBuilder(ctx, title, args...)
}

// Words returns s as text. Nothing in s is markup.
func Words(s string) Text { return writeup.Words(s) }

// Styled returns s as text in a typeface.
func Styled(style Style, s string) Text { return writeup.Styled(style, s) }

// Math returns a formula as text.
func Math(e expr.Expr) Text { return writeup.Math(e) }

// Stated returns relations as text, without vouching for them.
func Stated(relations ...expr.Relation) Text { return writeup.Stated(relations...) }

// Formulas joins each relation to the one before where it continues it.
func Formulas(relations ...expr.Relation) []Formula { return writeup.Formulas(relations...) }

// Join returns the parts with a separator between each two.
func Join(parts []Text, separator string) Text { return writeup.Join(parts, separator) }

// HornerOf returns the table of a division.
func HornerOf(d poly.Division) Horner { return writeup.HornerOf(d) }

// Graph returns enough points of y = f(x), from one x to another, to look smooth.
func Graph(f func(x float64) float64, from, to float64) []Point { return writeup.Graph(f, from, to) }
