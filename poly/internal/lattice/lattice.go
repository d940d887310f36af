// Package lattice reduces bases of integer lattices by the algorithm of
// Lenstra, Lenstra and Lovász, in exact integers throughout.
//
// With b*_i the Gram-Schmidt vectors and μ_ij their coefficients, the numbers
// d_i = |b*_0|²·…·|b*_(i-1)|² and λ_ij = d_(j+1)·μ_ij are integers, and every
// step updates them by exact divisions (de Weger's form of the algorithm).
package lattice

import (
	"context"
	"math/big"
)

// A Basis is a list of independent integer vectors of one length.
type Basis [][]big.Int

type reducer struct {
	rows    Basis
	d       []big.Int
	lambda  [][]big.Int
	q, s, t big.Int
	rest    big.Int
}

// Shrink returns a reduced basis of a sublattice that holds every vector of
// squared length at most bound. It takes over the storage of b.
//
// A vector that uses the last row is at least as long as b* of that row, so
// rows are dropped from the end while that is too long.
func (b Basis) Shrink(ctx context.Context, bound *big.Int) (Basis, error) {
	r := &reducer{rows: b, d: make([]big.Int, len(b)+1)}
	r.d[0].SetInt64(1)
	for k := 0; k < len(b); {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if k == len(r.lambda) {
			r.orthogonalize(k)
		}
		if k > 0 {
			if r.subtract(k, k-1); r.exchange(k) {
				k--
				continue
			}
		}
		for j := k - 2; j >= 0; j-- {
			r.subtract(k, j)
		}
		k++
	}
	n := len(b)
	for n > 0 && r.d[n].Cmp(r.t.Mul(&r.d[n-1], bound)) > 0 {
		n--
	}
	return b[:n], nil
}

// orthogonalize computes λ and d for row k, which is met for the first time.
func (r *reducer) orthogonalize(k int) {
	r.lambda = append(r.lambda, make([]big.Int, k))
	for j := 0; j <= k; j++ {
		u := &r.d[k+1]
		if j < k {
			u = &r.lambda[k][j]
		}
		for i := range r.rows[k] {
			u.Add(u, r.t.Mul(&r.rows[k][i], &r.rows[j][i]))
		}
		for i := range j {
			r.s.Sub(r.s.Mul(&r.d[i+1], u), r.t.Mul(&r.lambda[k][i], &r.lambda[j][i]))
			u.QuoRem(&r.s, &r.d[i], &r.rest)
		}
	}
}

// subtract takes the multiple of row j from row k that makes |μ_kj| ≤ 1/2.
func (r *reducer) subtract(k, j int) {
	lambda, d := &r.lambda[k][j], &r.d[j+1]
	if r.s.Lsh(lambda, 1).CmpAbs(d) <= 0 {
		return
	}
	r.q.DivMod(r.s.Add(&r.s, d), r.t.Lsh(d, 1), &r.rest)
	lambda.Sub(lambda, r.t.Mul(&r.q, d))
	for _, pair := range [2][2][]big.Int{{r.rows[k], r.rows[j]}, {r.lambda[k], r.lambda[j]}} {
		for i := range pair[1] {
			pair[0][i].Sub(&pair[0][i], r.t.Mul(&r.q, &pair[1][i]))
		}
	}
}

// exchange swaps rows k-1 and k if that takes d_k below 7/8 of itself.
func (r *reducer) exchange(k int) bool {
	lambda, d := &r.lambda[k][k-1], r.d
	r.s.Add(r.s.Mul(&d[k-1], &d[k+1]), r.t.Mul(lambda, lambda))
	r.q.QuoRem(&r.s, &d[k], &r.rest)
	if r.s.Add(&r.q, r.t.Rsh(&d[k], 3)).Cmp(&d[k]) >= 0 {
		return false
	}
	r.rows[k], r.rows[k-1] = r.rows[k-1], r.rows[k]
	for j := range k - 1 {
		r.lambda[k][j], r.lambda[k-1][j] = r.lambda[k-1][j], r.lambda[k][j]
	}
	for _, row := range r.lambda[k+1:] {
		row[k], row[k-1] = row[k-1], row[k]
		r.s.Sub(r.s.Mul(&d[k+1], &row[k]), r.t.Mul(lambda, &row[k-1]))
		row[k].QuoRem(&r.s, &d[k], &r.rest)
		r.s.Add(r.s.Mul(&r.q, &row[k-1]), r.t.Mul(lambda, &row[k]))
		row[k-1].QuoRem(&r.s, &d[k+1], &r.rest)
	}
	d[k].Set(&r.q)
	return true
}
