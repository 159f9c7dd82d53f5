Dawson'[z_] := 1 - 2*z*Dawson[z]
Derivative[0, 1][Bessel][n_, z_] := (Bessel[n - 1, z] - Bessel[n + 1, z])/2

Int[Log[u_], x_Symbol] := D[u, x]
