"""Checks U_n and V_n by dividing over the integers, as factors.gp does."""
from sympy import ZZ, Poly, Symbol

n, y = PARAMETER, Symbol("y")
a = n - 1
root = Poly([1, -a], y, domain=ZZ)
u, first = Poly([1, -n] + [0] * (n - 2) + [a**a], y, domain=ZZ).div(root, auto=False)
v, second = u.div(root, auto=False)
print(int(
    first.is_zero and second.is_zero
    and u.all_coeffs() == [1] + [-a ** (k - 1) for k in range(1, n)]
    and v.all_coeffs() == [1] + [a ** (k - 1) * (a - k) for k in range(1, n - 1)]
))
