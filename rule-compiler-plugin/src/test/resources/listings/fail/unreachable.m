(* power: Raise the exponent. *)
Int[(a_. + b_.*x_)^m_., x_Symbol] := (a + b*x)^(m + 1)/(b*(m + 1)) /; FreeQ[{a, b, m}, x] && NeQ[m, -1]
Int[t_^2, t_Symbol] := t^3/3
Int[(c_ + x_)^n_, x_Symbol] := (c + x)^(n + 1)/(n + 1) /; FreeQ[{c, n}, x] && IntegerQ[n] && NeQ[n, -1]
Int[u_*Sin[x_], x_Symbol] := -u*Cos[x] + Int[D[u, x]*Cos[x], x]
Int[x_^k_.*Log[x_]*Sin[x_], x_Symbol] := x
