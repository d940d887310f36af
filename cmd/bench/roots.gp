\\ Prints the real roots of each polynomial in input.txt, one list a line.
default(realprecision, PARAMETER);
foreach(readvec("input.txt"), p, print(polrootsreal(p)));
quit
