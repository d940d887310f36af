package sdp

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"
)

func identity(n int) *mat.Dense {
	m := mat.NewDense(n, n, nil)
	for i := range n {
		m.Set(i, i, 1)
	}
	return m
}

func product(first mat.Matrix, rest ...mat.Matrix) (result *mat.Dense) {
	for _, m := range rest {
		result = new(mat.Dense)
		result.Mul(first, m)
		first = result
	}
	return result
}

// symmetric returns the mean of m and its transpose.
func symmetric(m *mat.Dense) *mat.SymDense {
	n, _ := m.Dims()
	s := mat.NewSymDense(n, nil)
	for i := range n {
		for j := range i + 1 {
			s.SetSym(i, j, (m.At(i, j)+m.At(j, i))/2)
		}
	}
	return s
}

func inner(a, b []*mat.Dense) (sum float64) {
	for k := range a {
		sum += floats.Dot(a[k].RawMatrix().Data, b[k].RawMatrix().Data)
	}
	return sum
}

// moved returns x + t·d.
func moved(x, d []*mat.Dense, t float64) []*mat.Dense {
	result := make([]*mat.Dense, len(x))
	for k := range x {
		result[k] = mat.DenseCopyOf(x[k])
		floats.AddScaled(result[k].RawMatrix().Data, t, d[k].RawMatrix().Data)
	}
	return result
}

// inverseRoot returns R with Rᵀ·m·R = I, if m is definite.
func inverseRoot(m *mat.Dense) (*mat.Dense, bool) {
	upper, ok := lapack64.Potrf(symmetric(m).RawSymmetric())
	if !ok || !lapack64.Trtri(upper) {
		return nil, false
	}
	var root mat.TriDense
	root.SetRawTriangular(upper)
	return mat.DenseCopyOf(&root), true
}

// reach returns the largest t up to 1 for which x + t·d is semidefinite.
func reach(x, d []*mat.Dense) float64 {
	least := -1.0
	for k := range x {
		root, ok := inverseRoot(x[k])
		if !ok {
			return 0
		}
		relative := product(root.T(), d[k], root)
		var eigen mat.EigenSym
		if norm := floats.Norm(relative.RawMatrix().Data, 2); math.IsNaN(norm) || math.IsInf(norm, 0) || !eigen.Factorize(symmetric(relative), false) {
			return 0
		}
		least = min(least, eigen.Values(nil)[0])
	}
	return -1 / least
}

// solver returns what solves m·y = b. Where rounding has left m indefinite, it adds a
// little to the diagonal.
func solver(m *mat.Dense) (func(b []float64) []float64, bool) {
	for _, shift := range []float64{0, 1e-15, 1e-13, 1e-11} {
		s := symmetric(m)
		for i := range s.SymmetricDim() {
			s.SetSym(i, i, s.At(i, i)*(1+shift))
		}
		if upper, ok := lapack64.Potrf(s.RawSymmetric()); ok {
			return func(b []float64) []float64 {
				lapack64.Potrs(upper, mat.NewDense(len(b), 1, b).RawMatrix())
				return b
			}, true
		}
	}
	return nil, false
}
