(* None has an example: equalities must be solved, and kinds of exponent found. *)
Int[(a_ + b_.*x_)^m_*(c_ + d_.*x_)^n_, x_Symbol] :=
  (a + b*x)^(m + 1)*(c + d*x)^(n + 1)/((b*c - a*d)*(m + 1)) /;
  FreeQ[{a, b, c, d, m, n}, x] && EqQ[m + n + 2, 0]

Int[1/(a_ + b_.*Sin[x_]), x_Symbol] := -Cos[x]/(b + a*Sin[x]) /; FreeQ[{a, b}, x] && EqQ[a^2, b^2]

Int[x_^m_.*(a_ + x_^n_)^p_, x_Symbol] :=
  Subst[Int[x^((m + 1)/n - 1)*(a + x)^p, x], x, x^n]/n /;
  FreeQ[{a, m, n, p}, x] && IntegerQ[(m + 1)/n]

Int[(x_^2)^p_*u_, x_Symbol] := (x^2)^p/x^(2*p)*Int[x^(2*p)*u, x] /; FreeQ[p, x]

Dawson'[z_] := 1 - 2*z*Dawson[z]
Int[x_*Dawson[x_], x_Symbol] := (x - Dawson[x])/2
