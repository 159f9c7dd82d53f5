Needs["Primitiva`Internal`"]

(* Products of powers whose poles no other rule has taken apart: one base integral for each pole. *)

(* Whether p/q is a proper fraction with three or more simple poles, none of them a root of the radicand. *)
UnsplitPolesQ[p_, q_, radicand_, x_] :=
  ProperFractionQ[p, q, 3, x] && SquareFreeQ[q, x] && FreeQ[PolynomialGCD[q, radicand, x], x]

(* The integral of 1/((x - r)*Sqrt[q]). *)
PoleAtRootOverRoot[r_, q_, x_] :=
  With[{k = Sqrt[Subst[q, x, r]]},
    -ArcTanh[(Coefficient[q, x, 0] + Coefficient[q, x, 1]*(r + x)/2 + Coefficient[q, x, 2]*r*x)/(k*Sqrt[q])]/k]

(* root-of-quadratic-over-poles: Sum the integral for one simple pole over the roots of the denominator.
   Example: 1/((1 + x + x^3)*Sqrt[1 + x^2]) *)
Int[p_./(v_Plus*Sqrt[q_]), x_Symbol] :=
  RootSum[Subst[v, x, #] &, Subst[p/D[v, x], x, #]*PoleAtRootOverRoot[#, q, x] &] /;
  QuadraticQ[q, x] && UnsplitPolesQ[p, v, q, x] && NeQ[QuadraticDiscriminant[CoefficientList[q, x]], 0] &&
    NeQ[Subst[v, x, -x], v]

(* power-of-linear-over-poles: Sum the hypergeometric integral for one simple pole over the roots of the denominator.
   Example: x^m/(1 + x + x^3) *)
Int[p_.*(a_. + b_.*x_)^m_/v_Plus, x_Symbol] :=
  -(a + b*x)^(m + 1)/(m + 1)*RootSum[Subst[v, x, #] &,
    Subst[p/D[v, x], x, #]*Hypergeometric2F1[1, m + 1, m + 2, (a + b*x)/(a + b*#)]/(a + b*#) &] /;
  FreeQ[{a, b, m}, x] && Not[IntegerQ[Expand[m]]] && Length[v] > 2 && UnsplitPolesQ[p, v, a + b*x, x]
