Needs["Primitiva`Internal`"]

(* An algebraic function times a log product: positive integer powers of log forms and of polylogarithms. Parts take
   away all but the simple poles of the algebraic factor, and each time lower the weight of the product. *)

(* log-power-substitution: Take a power of x as the variable. A logarithm of a monomial keeps its form, with a piecewise constant inside.
   Example: x^3*Log[c*(a + b*x^2)^p]^2
   Example: (a + b*Log[c*(d + e*Sqrt[x])])^p
   Example: x*Log[c*x^n]/(d + e*x^2) *)
Int[u_, x_Symbol] :=
  With[{{c, f, t, k, v} = LogPowerForm[u, x]},
    c*Subst[Subst[Int[f, x], x, t], k, v]] /;
  LogarithmsOnlyQ[u, x]

(* log-product-by-parts: Integrate by parts against the rational part of the integral of the rational factor; its simple poles are left.
   Example: (f + g*x)^2*Log[e*(a + b*x)/(c + d*x)]^2
   Example: x*Log[x]*Log[1 + x]
   Example: PolyLog[2, a*x]/x^2 *)
Int[u_, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x]},
    With[{v = IntHide[f, x]},
      With[{s = Total[Select[TermList[v], RationalFunctionQ[#, x] &]]},
        s*u/f - IntegralOfItems[1, TimesLogProductSlope[s, u/f, x], x] +
            If[s === v, 0, IntegralOfItems[u/f, {Together[f - D[s, x]]}, x]] /;
        !FreeQ[s, x] && FreeQ[v, Int]]] /;
    RationalFunctionQ[f, x] && LogProductQ[u/f, x]] /;
  LogarithmsOnlyQ[u, x]

(* algebraic-times-log-product: Integrate by parts against the integral of the algebraic factor, which is algebraic too.
   Example: (d + e*x^r)^2*Log[c*x^n]
   Example: Sqrt[d + e*x]*Log[c*x^n] *)
Int[u_, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x]},
    With[{v = IntHide[f, x]},
      With[{w = OpenedSum[Shorten[v, x], x]}, w*u/f - IntegralOfItems[1, TimesLogProductSlope[w, u/f, x], x]] /;
      AlgebraicQ[v, x]] /;
    !RationalFunctionQ[f, x] && LogProductQ[u/f, x]] /;
  LogarithmsOnlyQ[u, x]

(* A constant times a sum as a sum. *)
OpenedSum[u_, x_] := Dist[FreeFactors[u, x], NonfreeFactors[u, x]]

(* log-product-of-root: Take the root of the linear term as the variable.
   Example: Log[c*x^n]/(x*Sqrt[d + e*x]) *)
Int[u_*l_^m_, x_Symbol] :=
  With[{k = Denominator[m], d = D[l, x]},
    With[{w = u /. x -> (x^k - (l /. x -> 0))/d},
      k/d*Subst[Int[Shorten[x^(k*m + k - 1)*AlgebraicFactorsOf[w, x], x]*w/AlgebraicFactorsOf[w, x], x], x, l^(1/k)]]] /;
  FractionQ[m] && LogarithmsOnlyQ[u, x] && LinearQ[l, x] &&
    With[{f = AlgebraicFactorsOf[u, x]},
      RationalFunctionQ[f, x] && LogProductQ[u/f, x] &&
        AllTrue[CallsOf[u, {Log}, x], Function[_[z], RationalSlopeQ[z, x]]]]

RationalSlopeQ[w_, x_] := RationalFunctionQ[LogSlope[w, x], x]

(* log-product-with-quadratic-root: Scale the constant term under the root to 1, which gives a piecewise constant factor.
   Example: Log[x]/Sqrt[g + h*x^2] *)
Int[u_*(g_ + h_.*x_^2)^p_, x_Symbol] :=
  g^(p - 1/2)*Sqrt[g + h*x^2]/Sqrt[1 + h*x^2/g]*Int[u*(1 + h*x^2/g)^p, x] /;
  FreeQ[{g, h}, x] && g =!= 1 && HalfIntegerQ[p] && LogarithmsOnlyQ[u, x] &&
    RationalFunctionQ[AlgebraicFactorsOf[u, x], x] && LogProductQ[u/AlgebraicFactorsOf[u, x], x]

(* log-product-with-conjugate-roots: The product of the two roots is the root of a quadratic, up to a piecewise constant factor.
   Example: Log[x]/(x*Sqrt[d + e*x]*Sqrt[d - e*x]) *)
Int[u_*(a_ + b_.*x_)^p_*(c_ + d_.*x_)^p_, x_Symbol] :=
  (a + b*x)^p*(c + d*x)^p/(1 + b*d*x^2/(a*c))^p*Int[u*(1 + b*d*x^2/(a*c))^p, x] /;
  FreeQ[{a, b, c, d}, x] && HalfIntegerQ[p] && LogarithmsOnlyQ[u, x] && EqQ[b*c + a*d, 0]

(* radical-times-log-product: Integrate by parts against the integral of the algebraic factor, if what is left can be done.
   Example: Log[x]/Sqrt[1 - x^2] *)
Int[u_, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x]},
    With[{v = Shorten[IntHide[f, x], x]},
      With[{list = TimesLogProductSlope[OpenedSum[v, x], u/f, x]},
        v*u/f - IntegralOfItems[1, list, x] /; AllTrue[list, IntegrableQ[NonfreeFactors[#, x], x] &]] /;
      FreeQ[v, Int] && !HoldsSpecialQ[v, x]] /;
    !RationalFunctionQ[f, x] && LogProductQ[u/f, x]] /;
  LogarithmsOnlyQ[u, x]

(* log-over-quadratic: Integrate by parts against the inverse tangent, which is the logarithm of a quotient of linear terms.
   Example: Log[c*(a + b*x^2)^p]/(a + b*x^2)
   Example: Log[1 - x^2]/(2 - x^2) *)
Int[(a_. + b_.*Log[w_])/(f_ + g_.*x_^2), x_Symbol] :=
  With[{list = LogBases[w, x]},
    With[{shared = Select[list, Function[{{l, _}}, ProportionalQ[f + g*x^2, l, x]]]},
      With[{r = If[shared =!= {} && PosQ[g/f], I*Rt[g/f, 2], Rt[-g/f, 2]]},
        Dist[1/(f*r),
          ArcTanh[r*x]*(a + b*Log[w]) + Sum[
            Dist[-b*e*D[l, x], LogPowerOverLinear[ArcTanh[r*x], 1, 1/2, 1 + r*x, 1 - r*x, l, x]],
            {{l, e}, WithSharedRootsAs[list, shared, r, x]}]]] /;
      shared === {} || With[{{{_, m}, {_, n}} = shared}, EqQ[m, n]]] /;
    LinearBasesQ[list, x] && FalseQ[QuotientBase[w, x]]] /;
  FreeQ[{a, b, f, g}, x] && AlgebraicQ[w, x]

(* Two spellings of one pair of roots agree only up to a piecewise sign, so the bases take that of the denominator. *)
WithSharedRootsAs[list_, shared_, r_, x_] :=
  With[{{{_, e}, _} = shared}, Join[Select[list, !MemberQ[shared, #] &], {{1 + r*x, e}, {1 - r*x, e}}]]

WithSharedRootsAs[list_, {}, r_, x_] := list

(* log-product-partial-fractions: Split the rational factor into partial fractions.
   Example: Log[x]^2/((a + b*x)*(c + d*x)) *)
Int[u_Times, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x]},
    With[{w = PolesByParity[Apart[f, x], x]},
      IntegralOfEach[u/f, w, x] /; SumQ[w] || LeafCount[NonfreeFactors[w, x]] < LeafCount[f]] /;
    RationalFunctionQ[f, x] && LogProductQ[u/f, x]] /;
  LogarithmsOnlyQ[u, x]

(* Partial fractions with the numerators over binomials multiplied out, since their terms have different integrals. *)
PolesByParity[u_, x_] :=
  Total[Map[
    If[MatchQ[#, v_/(a_ + b_.*x^n_) /; FreeQ[{a, b, n}, x]], Dist[1/Denominator[#], Collect[Numerator[#], x]], #] &,
    TermList[u]]]

(* log-product-over-roots: Split the rational factor at the roots of its denominator.
   Example: Log[c + d*x]/(a + b*x + e*x^2) *)
Int[u_Times, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x]},
    With[{w = LinearFractions[f, x]}, IntegralOfEach[u/f, w, x] /; SumQ[w]] /;
    RationalFunctionQ[f, x] && LogProductQ[u/f, x]] /;
  LogarithmsOnlyQ[u, x]

(* log-over-linear: Integrate by parts against the logarithm of the denominator.
   Example: Log[c*(a + b*x^2)^p]/(d + e*x) *)
Int[(a_. + b_.*Log[w_])/v_, x_Symbol] :=
  With[{list = LogBases[w, x]},
    Log[v]*(a + b*Log[w])/D[v, x] -
        Sum[b*e*D[l, x]/D[v, x]*Int[Log[v]/l, x], {{l, e}, list}] /;
    LinearBasesQ[list, x]] /;
  FreeQ[{a, b}, x] && LinearQ[v, x] && AlgebraicQ[w, x]

(* dilogarithm-over-linear: Integrate by parts against the logarithm of the denominator.
   Example: PolyLog[2, a + b*x]/(d + e*x)
   Example: PolyLog[2, 1 - x - x^2]/x *)
Int[PolyLog[2, z_]/v_, x_Symbol] :=
  With[{g = If[LinearQ[z, x] && ProportionalQ[1 - z, v, x], Log[1 - z], Log[v]]/D[v, x]},
    g*PolyLog[2, z] + IntegralOfItems[Log[1 - z], {g*Together[LogSlope[z, x]]}, x]] /;
  LinearQ[v, x] && RationalFunctionQ[z, x] && !FreeQ[z, x]

(* trilogarithm-over-linear: Integrate by parts against the polylogarithm of order 1.
   Example: PolyLog[3, 2*x]/(1 - 2*x) *)
Int[PolyLog[3, z_]/v_, x_Symbol] :=
  -(PolyLog[1, z]*PolyLog[3, z] - PolyLog[2, z]^2/2)/D[v, x] /;
  LinearQ[v, x] && LinearQ[z, x] && ProportionalQ[1 - z, v, x]

(* log-product-over-unknown-roots: Sum the integral over a linear denominator over the roots of the polynomial.
   Example: Log[x]/(1 + x + x^3) *)
Int[u_/v_Plus, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x]},
    With[{w = SumOverPoles[f, u/f, v, x]}, w /; !FalseQ[w]] /; LogProductQ[u/f, x]] /;
  LogarithmsOnlyQ[u, x]

(* parallel-logs: Two logarithms with proportional derivatives differ by a piecewise constant; write one through the other.
   Example: x*(a + b*Log[c*x^n])^p*(d + e*Log[f*x^r])
   Example: Log[x]*Log[2*x]/(1 + x) *)
Int[u_.*(a_. + b_.*Log[w_])^p_.*(c_. + d_.*Log[v_])^q_., x_Symbol] :=
  With[{s = SteadyRatio[d*LogSlope[v, x], b*LogSlope[w, x], x], f = a + b*Log[w]},
    With[{k = Shorten[c + d*Log[v] - s*f, x]},
      Sum[Binomial[q, j]*If[j == q, 1, k^(q - j)]*s^j*Int[u*f^(p + j), x], {j, 0, q}]] /;
    !FalseQ[s]] /;
  FreeQ[{a, b, c, d, p}, x] && IGtQ[q, 0] && !FreeQ[v, x] && AlgebraicQ[u, x]

(* log-of-product: A logarithm is the sum of the logarithms of its linear factors and a piecewise constant.
   Example: Log[(a + b*x)*(c + d*x)]^2/x *)
Int[u_.*(a_. + b_.*Log[w_])^p_./v_, x_Symbol] :=
  With[{list = LogBases[w, x], k = UnusedSymbol[u*(a + b*Log[w])/v]},
    With[{g = Sum[b*e*Log[l], {{l, e}, list}]},
      Subst[IntegralOfEach[u/v, Expand[(k + g)^p], x], k, a + b*Log[w] - g]] /;
    Length[list] > 1 && LinearBasesQ[list, x]] /;
  FreeQ[{a, b}, x] && LinearQ[v, x] && AlgebraicQ[w, x] &&
    (p === 2 && u === 1 || p === 1 && MatchQ[u, c_. + d_.*Log[z_] /; FreeQ[{c, d}, x] && AlgebraicQ[z, x]])
