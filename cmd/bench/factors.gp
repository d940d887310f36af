\\ Checks U_n and V_n in integers, and prints 1 if both hold. With y = n*alpha,
\\ Ruffini's rule divides y^n - n*y^(n-1) + (n-1)^(n-1) by y - (n-1) twice.
\\ Column k of the quotients must be -(n-1)^(k-1) and (n-1)^(k-1)*(n-1-k).
check(n) = {
  my(a = n - 1, u = 1, v = 1, power = 1);
  for(k = 1, n - 1,
    u = a*u - if(k == 1, n, 0);
    v = a*v + u;
    if(u != -power || v != power*(a - k), return(0));
    power *= a);
  a*u + a^a == 0;
}
print(check(PARAMETER));
quit
