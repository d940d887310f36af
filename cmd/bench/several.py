"""Prints the factors of the polynomial in input.txt, one a line."""
from sympy import QQ, ring

polynomials, *letters = ring("w, x, y, z", QQ)
names = dict(zip("wxyz", letters))
terms = open("input.txt").read().replace("^", "**").split(" + ")
for factor, power in sum((eval(term, names) for term in terms), polynomials.zero).factor_list()[1]:
    print(factor**power)
