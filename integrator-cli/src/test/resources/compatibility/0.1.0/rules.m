(* A listing that reaches much of the link package. Most results show what was matched, and are no antiderivatives. *)
Dawson'[z_] := 1 - 2*z*Dawson[z]

Int[c_, x_Symbol] := c*x /; FreeQ[c, x]
Int[u_Plus, x_Symbol] := Map[Int[#, x] &, u]
Int[x_^m_., x_Symbol] := x^(m + 1)/(m + 1) /; FreeQ[m, x] && NeQ[m, -1]
Int[1/(a_. + b_.*x_), x_Symbol] := Log[a + b*x]/b /; FreeQ[{a, b}, x]
Int[Sqrt[a_ + b_.*x_^2], x_Symbol] := {a, b} /; FreeQ[{a, b}, x]
Int[(a_ + x_)^m_*(b_ + x_)^n_, x_Symbol] := {a, m, b, n} /; FreeQ[{a, b}, x] && IGtQ[n, 0] && m > n
Int[(a_ + x_)^m_*(b_ + x_)^n_, x_Symbol] := {m, n} /; FreeQ[{a, b}, x] && FractionQ[m] && ILtQ[n, 0]
Int[x_^m_.*E^(a_.*x_), x_Symbol] := {m, a} /; FreeQ[{a, m}, x]
Int[Cos[x_]*Sin[x_]^n_., x_Symbol] := Subst[Int[x^n, x], x, Sin[x]] /; FreeQ[n, x]
Int[c_*u_, x_Symbol] := c*Int[u, x] /; FreeQ[c, x]
Int[w:(Tan | Cot)[x_], x_Symbol] := w
Int[Sin[Complex[0, z_] + x_], x_Symbol] := z
Int[Log[u_], x_Symbol] := With[{v = D[u, x]}, v /; Not[FreeQ[v, x]]]
Int[Erf[u_], x_Symbol] := Module[{s = 0}, Do[s = s + u^k, {k, 1, 3}]; s]
Int[Erfc[u_], x_Symbol] := {u /. Sin[v_] :> v^2, Sum[k, {k, 1, 3}], Switch[u, _Plus, 1, _, 2], HalfIntegerQ[u]}
Int[Erfi[u_], x_Symbol] := {Coefficient[u, x, 1], Exponent[u, x], PolynomialQ[u, x]}
Int[F_[first_, middle___, x_], x_Symbol] := {F, first, {middle}} /; first === 7

(* The language has a function of this name too. The listing's own wins. *)
HalfIntegerQ[u_] := "mine"
