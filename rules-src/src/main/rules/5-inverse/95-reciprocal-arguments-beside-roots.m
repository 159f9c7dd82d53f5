Needs["Primitiva`Internal`"]

(* This follows integration by parts, whose answers are shorter where it applies. *)

BeginTwins[InverseReciprocals, {"arcsec", "arccsc"}]

(* reciprocal-arc-beside-root: Take the reciprocal of the argument as the variable; the root becomes that of $Plain, up to a piecewise constant.
   Example: x^2*$Arc[x]/Sqrt[x^2 - 1]
   Example: Sqrt[4*x^2 - 1]*$Arc[2*x]/x^2 *)
Int[u_.*(d_ + e_.*x_^2)^p_*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{v = Together[(u*x^(2*p) /. x -> 1/(c*x))/x^2]*(1 - x^2)^p*(a + b*$Plain[x])^n},
    -e^(p - 1/2)*Sqrt[d + e*x^2]/(c*x*Sqrt[1 - 1/(c*x)^2])*Subst[Int[v, x], x, 1/(c*x)] /; IntegrableQ[v, x]] /;
  FreeQ[{a, b, c, d, e, n}, x] && HalfIntegerQ[p] && EqQ[e, -c^2*d] && RationalFunctionQ[u, x]

EndTwins[]
