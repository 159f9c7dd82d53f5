Needs["Primitiva`Internal`"]

(* Integrands that come from simpler ones by a substitution which their branch points, poles and zeros give away.
   These rules stand before those for elliptic and hypergeometric answers. *)

(* rationalising-root: The integrand is a rational function of one root times the derivative of that root.
   Example: (2 - 3*x^5)/((1 - a*x^2 + x^5)*Sqrt[1 + x^5])
   Example: (6 + 2*x + x^2)/((1 + 3*x - 2*x^2 + x^3)*(2 + x^2)^(1/3))
   Example: Sqrt[1 - x^4]/(1 + x^4) *)
Int[u_, x_Symbol] :=
  With[{{f, t} = Pullback[u, x]}, Subst[Int[f, x], x, t]] /;
  RadicandsUpToQ[u, 60, x]

(* inner-rational-function: Substitute for a rational function, in which the root has fewer branch points.
   Example: (2*x^3 - 1)*Sqrt[(1 + x^3)^2 + a*x^2]/(x^2*(1 + x + x^3))
   Example: (1 - x^2)*(1 + x^2)/(x*(1 + 3*x + x^2)*Sqrt[1 + x + x^2 + x^3 + x^4])
   Example: (x^2 - 1)/Sqrt[x + x^3 + x^5 + x^7] *)
Int[u_, x_Symbol] :=
  With[{{f, q, n, v, y, branches} = Pullback[u, x]},
    IntAtRoot[f, q, n, v, y, x] /; branches <= If[n == 2, 4, 2] && IntegrableQ[f*q^(1/n), x]] /;
  RadicandsUpToQ[u, 60, x]

(* The integral of f(v)*y*v', where y is any n-th root of q(v). Where the integral in v uses more about the principal
   root than its power, the quotient of the two roots stands in front: its derivative is zero. *)
IntAtRoot[f_, c_*x_, n_, v_, y_, x_Symbol] :=
  IntAtRoot[Together[Subst[f, x, x/c]/c], x, n, c*v, y, x] /; FreeQ[c, x]

IntAtRoot[f_, q_, n_, v_, y_, x_Symbol] :=
  With[{answer = IntHide[f*q^(1/n), x]},
    With[{w = answer /. Map[# -> WithRootShown[#, q, x] &, CallsOf[answer, {ArcSin, ArcSinh}, x]]},
      If[!FreeQ[q, x] && AnyRootServesQ[w, q, n, x] && AllTrue[RadicalsIn[w, x], PowerBase[#] === q &],
        InVariable[w, {{q, 1/n, y}}, v, x],
        y/Subst[q, x, v]^(1/n)*Subst[answer, x, v]]]]

(* An inverse sine, as an inverse tangent that has the same derivative and holds the root of q. *)
WithRootShown[F_[z_], q_, x_] :=
  With[{k = Together[If[F === ArcSin, 1 - z^2, 1 + z^2]/q]},
    If[F === ArcSin, ArcTan[z/(Sqrt[k]*Sqrt[q])], ArcTanh[z/(Sqrt[k]*Sqrt[q])]] /; FreeQ[k, x] && GtQ[k, 0]]

WithRootShown[u_, q_, x_] := u
