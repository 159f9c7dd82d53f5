(* Elementary integrals of a rational function times roots that have three or more branch points, by Trager's method.
   This stands before the elliptic and hypergeometric rules, which take the poles apart. *)

Needs["Primitiva`Internal`"]

(* trager: Subtract a derivative that leaves simple poles, and find the logarithms on the curve that have their residues.
   Example: (3 - 18*x - 29*x^2)/Sqrt[x^6 + 4*x^5 + 6*x^4 - 12*x^3 + 33*x^2 - 16*x]
   Example: x/((8 - x^3)*Sqrt[1 + x^3])
   Example: (1 + x)/((1 + x + x^2)*(2 + x^3)^(1/3)) *)
Int[u_, x_Symbol] :=
  With[{{algebraic, logarithms} = CurveParts[u, x]},
    With[{v = algebraic + Sum[Dist[k, LogarithmsOverResidues[m, R, F, x]], {{k, m, R, F}, logarithms}]},
      v /; DifferentiatesToQ[v, u, x]]] /;
  ElementaryModuloPrimesQ[u, x] && Not[PlainerBySubstitutionQ[u, x]]

(* Chebyshev's binomials and their kin, and functions of a power of x, come out shorter by their substitutions. *)
PlainerBySubstitutionQ[(c_.*x_)^m_.*(a_ + b_.*x_^n_)^p_, x_Symbol] := True /; FreeQ[{a, b, c}, x]
PlainerBySubstitutionQ[u_, x_Symbol] :=
  With[{{m, n, f} = PowerForm[u, x]},
    True /; RationalQ[n] && n > 1 && MatchQ[BranchExponents[x^((m + 1)/n - 1)*f, x], {} | {_, _}]]
PlainerBySubstitutionQ[u_, x_Symbol] :=
  With[{k = InnerPower[u, x]},
    RationalQ[k] && Numerator[k^2] > 1 || Subst[u, x, -x] === -u && ListQ[EllipticCurveParts[u, x]]]

(* The sum of c*Log[f] over the roots of R(c^m). R lists the lower coefficients of a monic polynomial, and F those of f
   as a polynomial in c. *)
LogarithmsOverResidues[m_, {r_}, F_, x_] := OverRootsOfReal[m, -r, F, x]

LogarithmsOverResidues[m_, {r_, s_}, F_, x_] :=
  With[{d = Compact[s^2 - 4*r]},
    Sum[With[{z = Compact[(sign*Rt[d, 2] - s)/2]}, OverRootsOfReal[m, z, LowerPowers[F, m, z], x]], {sign, -1, 1, 2}] /;
    PosQ[d]]

(* The angle of c^m is a rational multiple of Pi. *)
LogarithmsOverResidues[m_, {r_, s_}, F_, x_] :=
  With[{radius = Rt[r, 2*m]},
    With[{angle = ArcCos[Compact[-s/(2*radius^m)]]/Pi},
      Sum[OverConjugates[m, F, {radius, (angle + 2*j)/m}, x], {j, 0, If[EvenQ[m], m/2, m] - 1}] /;
      RationalQ[angle]]]

(* The real and imaginary parts of a square root. *)
LogarithmsOverResidues[2, {r_, s_}, F_, x_] :=
  With[{q = Rt[r, 2]}, OverConjugates[2, F, {Rt[Compact[q/2 - s/4], 2], Rt[Compact[q/2 + s/4], 2], q}, x]]

LogarithmsOverResidues[m_, R_, F_, x_] :=
  With[{p = Numerator[Together[Sum[r*x^(m*(j - 1)), {{r, j}, Numbered[R]}] + x^(m*Length[R])]]},
    RootSum[Subst[Collect[p, x], x, #] &, #*Log[Sum[f*#^(j - 1), {{f, j}, Numbered[F]}]] &]]

(* The coefficients of a polynomial in c, once z is put for c^m. *)
LowerPowers[F_, m_, z_] :=
  Table[Sum[If[j > Length[F], 0, F[[j]]*z^((j - k)/m)], {j, k, k + m, m}], {k, m}]

(* The sum over the roots of c^m = z. The three conjugates of f have a rational product, which may be shorter than that of two. *)
OverRootsOfReal[3, z_, F_, x_] :=
  With[{{f, g, h, ___} = Join[F, {0, 0}], c = Rt[z, 3]},
    With[{norm = NonfreeFactors[Factor[Expand[f^3 + z*g^3 + z^2*h^3 - 3*z*f*g*h]], x], first = ShortLog[f + c*g + c^2*h, x]},
      c*Sqrt[3]*ShortArcTan[Sqrt[3]*(c^2*h - c*g), 2*f - c*g - c^2*h, x] +
        Dist[c, Smaller[
          3*first/2 + Sum[-PowerExponent[p]*Log[PowerBase[p]]/2, {p, FactorsOf[norm]}],
          first - ShortLog[f^2 + c^2*g^2 + c^4*h^2 - c*f*g - c^2*f*h - z*g*h, x]/2]]]]

(* Opposite roots, if there are any, and conjugate ones go together. *)
OverRootsOfReal[m_, z_, F_, x_] :=
  With[{radius = Rt[LookSign[z]*z, m], first = If[NegQ[z], 1, 0]},
    Sum[OverConjugates[m, F, {radius, j/m}, x], {j, first, If[EvenQ[m], m/2, m], 2}]]

(* The real and imaginary parts of c^j. The root c is {r, t} for r*E^(I*Pi*t), or {a, b, a^2 + b^2} for a + I*b. *)
PartsOfPower[{r_, t_}, j_] := {r^j*Cos[Mod[j*t, 2]*Pi], r^j*Sin[Mod[j*t, 2]*Pi]}
PartsOfPower[{a_, b_, q_}, 0] := {1, 0}
PartsOfPower[c:{a_, b_, q_}, j_] :=
  With[{{u, v} = PartsOfPower[c, j - 1]}, {Simplify[Expand[a*u - b*v]], Simplify[Expand[a*v + b*u]]}]

SquaredModulus[{r_, t_}] := r^2
SquaredModulus[{a_, b_, q_}] := q

(* The real (1) or imaginary (2) part of the sum of the terms {f, j}, each of which stands for f*c^(j - 1). *)
PartOfSum[terms_, c_, part_] := Sum[f*PartsOfPower[c, j - 1][[part]], {{f, j}, terms}]

(* The same for one such sum times the conjugate of another. *)
PartOfProduct[first_, second_, c_, part_] :=
  Sum[
    Sum[f*g*SquaredModulus[c]^(Min[j, k] - 1)*If[part == 2 && j < k, -1, 1]*PartsOfPower[c, Max[j - k, k - j]][[part]],
      {{g, k}, second}],
    {{f, j}, first}]

(* The terms for c and its conjugate, and for even m those for their negatives too. *)
OverConjugates[m_, F_, c_, x_] :=
  With[{terms = Select[Numbered[F], First[#] =!= 0 &], {a, b} = PartsOfPower[c, 1]},
    If[EvenQ[m],
      OverOpposites[Select[terms, EvenQ[Last[#]] &], Select[terms, !EvenQ[Last[#]] &], c, a, b, x],
      If[b === 0,
        a*ShortLog[PartOfSum[terms, c, 1], x],
        a*ShortLog[PartOfProduct[terms, terms, c, 1], x] -
          2*b*ShortArcTan[PartOfSum[terms, c, 2], PartOfSum[terms, c, 1], x]]]]

(* c*Log[even + odd] - c*Log[even - odd] is 2*c*ArcTanh[odd/even]. *)
OverOpposites[odd_, even_, c_, a_, 0, x_] := 2*a*ShortArcTanh[PartOfSum[odd, c, 1], PartOfSum[even, c, 1], x]
OverOpposites[odd_, even_, c_, 0, b_, x_] := -2*b*ShortArcTan[PartOfSum[odd, c, 2], PartOfSum[even, c, 1], x]
OverOpposites[odd_, even_, c_, a_, b_, x_] :=
  With[{p = PartOfProduct[even, even, c, 1], q = PartOfProduct[odd, odd, c, 1]},
    2*a*ShortArcTanh[2*PartOfProduct[odd, even, c, 1], p + q, x] -
      2*b*ShortArcTan[2*PartOfProduct[odd, even, c, 2], p - q, x]]

(* Each up to a constant. *)
ShortLog[u_, x_] := Log[ShortMultiple[u, x]]
ShortArcTan[u_, v_, x_] :=
  With[{t = ShortQuotient[u, v, x]}, If[LeafCount[1/t] < LeafCount[t], -ArcTan[1/t], ArcTan[t]]]
ShortArcTanh[u_, v_, x_] := With[{t = ShortQuotient[u, v, x]}, ArcTanh[Smaller[t, 1/t]]]
