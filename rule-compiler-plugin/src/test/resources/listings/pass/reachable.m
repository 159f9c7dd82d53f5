(* Each of these is reached, though it looks like a case of an earlier one. *)
Int[(a_ + b_.*x_)^m_, x_Symbol] := (a + b*x)^(m + 1)/(b*(m + 1)) /; FreeQ[{a, b, m}, x]
Int[1/(a_ + b_.*x_), x_Symbol] := Log[a + b*x]/b /; FreeQ[{a, b}, x]
Int[(a_. + b_.*x_)^m_., x_Symbol] := (a + b*x)^(m + 1)/(b*(m + 1)) /; FreeQ[{a, b, m}, x]
Int[Sin[x_]^n_, x_Symbol] := x/2 - Sin[2*x]/4 /; EqQ[n, 2]
Int[Sin[x_]^3, x_Symbol] := Cos[x]^3/3 - Cos[x]
Int[u_*Cos[x_], x_Symbol] := With[{v = D[u, x]}, u*Sin[x] /; EqQ[v, 0]]
Int[x_*Cos[x_], x_Symbol] := x*Sin[x] + Cos[x]
