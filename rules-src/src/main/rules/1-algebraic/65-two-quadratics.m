Needs["Primitiva`Internal`"]

(* Quartics without a linear factor, which a linear-fractional substitution makes even. *)

(* elliptic-two-quadratics: Send the two points that divide both pairs of roots harmonically to 0 and infinity.
   Example: 1/(Sqrt[1 + x^2]*Sqrt[2 + x + x^2])
   Example: 1/Sqrt[1 + 4*x + 4*x^2 + 4*x^4] *)
Int[u_, x_Symbol] :=
  With[{{r, y, factors, _} = EllipticCurveParts[u, x]},
    With[{{p, q} = HarmonicPoints[Map[CoefficientList[#, x] &, factors]]},
      With[{t = (x - p)/(x - q), back = (q*x - p)/(x - 1), root = Product[Sqrt[EvenInRatio[f, p, q, x]], {f, factors}]},
        (x - q)^2*Subst[root, x, t]/(Simplify[p - q]*y)*Subst[Int[Together[Subst[r, x, back]]/root, x], x, t]]]] /;
  AlgebraicQ[u, x] && !RationalFunctionQ[u, x]

HarmonicPoints[{{a_, b_, c_}, {d_, e_, f_}}] :=
  With[{root = Rt[(a*f - c*d)^2 - (b*f - c*e)*(a*e - b*d), 2]},
    {Simplify[(c*d - a*f + root)/(b*f - c*e)], Simplify[(c*d - a*f - root)/(b*f - c*e)]}]

HarmonicPoints[{{a_, b_, c_, d_, e_}}] := {Simplify[-4*a/b], 0} /; SymmetricQuarticQ[{e, d, c, b, a}]

(* f times a power of t - 1, at the x for which t = (x - p)/(x - q). It is written in x, and is even. *)
EvenInRatio[f_, p_, q_, x_] :=
  With[{ends = Simplify[Subst[f, x, p]] + Simplify[Subst[f, x, q]]*x^Exponent[f, x]},
    If[QuadraticQ[f, x],
      ends,
      ends + Simplify[Subst[D[D[f, x], x], x, q]*(p - q)^2/2 + 3*Subst[D[f, x], x, q]*(p - q) + 6*Subst[f, x, q]]*x^2]]
