(* The derivatives of the inverse functions bring roots that are even in x without looking so. *)

(* conjugate-roots-beside-even: Join the two conjugate roots into one in x^2, like the third, up to a piecewise constant.
   Example: x/(Sqrt[c*x - 1]*Sqrt[c*x + 1]*Sqrt[d + e*x^2]) *)
Int[u_.*(a_ + b_.*x_)^p_*(c_ + d_.*x_)^q_*(e_ + f_.*x_^2)^r_, x_Symbol] :=
  With[{w = a*c + b*d*x^2},
    Sqrt[w]/(Sqrt[a + b*x]*Sqrt[c + d*x])*Int[u*(a + b*x)^(p - q)*w^q*(e + f*x^2)^r, x]] /;
  FreeQ[{a, b, c, d, e, f}, x] && HalfIntegerQ[p, q, r] && p >= q && EqQ[b*c + a*d, 0] && RationalFunctionQ[u, x]

(* reciprocal-square-beside-even: Clear x^2 from under the root, up to a piecewise constant.
   Example: Sqrt[d + e*x^2]/(x^2*Sqrt[1 - 1/(c^2*x^2)]) *)
Int[u_.*(a_ + b_./x_^2)^p_*(e_ + f_.*x_^2)^r_, x_Symbol] :=
  With[{w = b + a*x^2}, Sqrt[w]/(x*Sqrt[a + b/x^2])*Int[u*w^p*(e + f*x^2)^r/x^(2*p), x]] /;
  FreeQ[{a, b, e, f}, x] && HalfIntegerQ[p, r] && RationalFunctionQ[u, x]
