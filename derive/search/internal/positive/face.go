package positive

import (
	"math"
	"math/big"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/tusi/tusi/derive/internal/descent"
)

// A face is the polynomials that the roots of a block may be. Floating point sees each
// monomial times its scale, a power of 2 that gives its square about the size of the goal.
type face struct {
	scale []float64
	basis []element
}

// An element of a basis has the coefficient 1 for its own monomial, which no other has.
type element struct {
	own    int
	coeffs []*big.Rat
}

func wholeFace(scale []float64) face {
	f := face{scale: scale}
	for i := range scale {
		e := element{i, make([]*big.Rat, len(scale))}
		for j := range e.coeffs {
			e.coeffs[j] = new(big.Rat)
		}
		e.coeffs[i].SetInt64(1)
		f.basis = append(f.basis, e)
	}
	return f
}

// restrict keeps the polynomials that are 0 when each monomial is given its value.
func (f *face) restrict(values []*big.Rat) {
	images, pivot, largest := make([]*big.Rat, len(f.basis)), -1, 0.0
	for k, e := range f.basis {
		images[k] = new(big.Rat)
		for i, c := range e.coeffs {
			if c.Sign() != 0 && values[i] != nil {
				images[k].Add(images[k], new(big.Rat).Mul(c, values[i]))
			}
		}
		if size := math.Abs(float(images[k])) * f.scale[e.own]; size > 0 && size >= largest {
			pivot, largest = k, size
		}
	}
	if pivot < 0 {
		return
	}
	gone := f.basis[pivot]
	for k, e := range f.basis {
		ratio := new(big.Rat).Quo(images[k], images[pivot])
		for i, c := range gone.coeffs {
			if k != pivot && c.Sign() != 0 {
				e.coeffs[i].Sub(e.coeffs[i], new(big.Rat).Mul(ratio, c))
			}
		}
	}
	f.basis = slices.Delete(f.basis, pivot, pivot+1)
}

// scaled returns an element, times the scale of its own monomial, as floating point sees it.
func (f *face) scaled(e element) []float64 {
	x := make([]float64, len(e.coeffs))
	for i, c := range e.coeffs {
		x[i] = float(c) * f.scale[e.own] / f.scale[i]
	}
	return x
}

// orthonormal returns columns that span the face.
func (f *face) orthonormal() *mat.Dense {
	columns := mat.NewDense(len(f.scale), len(f.basis), nil)
	var done [][]float64
	for k, e := range f.basis {
		x := f.scaled(e)
		for _, d := range slices.Concat(done, done) { // twice, for accuracy
			floats.AddScaled(x, -floats.Dot(x, d), d)
		}
		floats.Scale(1/floats.Norm(x, 2), x)
		columns.SetCol(k, x)
		done = append(done, x)
	}
	return columns
}

// rounded returns rational values of the monomials that restrict the face as the vectors
// of a numerical kernel would. It rounds their reduced echelon form, which depends only
// on the space that they span. It reports false unless each entry is near a plain fraction.
func (f *face) rounded(kernel [][]float64) (all [][]*big.Rat, ok bool) {
	rows := make([][]float64, len(kernel))
	for i, u := range kernel {
		for _, e := range f.basis {
			rows[i] = append(rows[i], floats.Dot(u, f.scaled(e)))
		}
	}
	pivots := make([]int, len(rows))
	for i, row := range rows {
		for k := range row {
			if math.Abs(row[k]) > math.Abs(row[pivots[i]]) {
				pivots[i] = k
			}
		}
		floats.Scale(1/row[pivots[i]], row)
		for j, other := range rows {
			if j != i {
				floats.AddScaled(other, -other[pivots[i]], row)
			}
		}
	}
	for i, row := range rows {
		values := make([]*big.Rat, len(f.scale))
		for k, e := range f.basis {
			unit := f.scale[f.basis[pivots[i]].own] / f.scale[e.own]
			if values[e.own], ok = plainFraction(row[k]*unit, unit); !ok {
				return nil, false
			}
		}
		all = append(all, values)
	}
	return all, true
}

// plainFraction returns a fraction that is nearer to x than one of its height would
// be by chance. The error of x is small beside unit.
func plainFraction(x, unit float64) (*big.Rat, bool) {
	for _, tolerance := range []float64{2e-3, 1e-4, 1e-5, 1e-6, 1e-7} {
		r := descent.Simplest(x, tolerance*unit)
		q, _ := r.Denom().Float64()
		if miss := math.Abs(float(r) - x); miss*q*q < 0.01 && miss <= tolerance*unit {
			return r, true
		}
	}
	return nil, false
}

func float(r *big.Rat) float64 {
	x, _ := r.Float64()
	return x
}
