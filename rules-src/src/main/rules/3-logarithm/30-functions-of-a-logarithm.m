Needs["Primitiva`Internal`"]

(* Any function of one logarithm, and logarithms of any function. *)

(* The factors of u in which x occurs only through g. *)
FactorsThrough[u_, g_, x_] := Times@@Select[FactorsOf[u], OnlyThroughQ[#, g, x] &]

(* The innermost logarithm of x in u. *)
InnerLog[u_, x_] := Last[CallsOf[u, {Log}, x]]

(* function-of-log: Take the logarithm as the variable. The other factors are its derivative times an exponential of it, up to a piecewise constant.
   Example: x^m/(a + b*Log[c*x^n])
   Example: 1/(x*Sqrt[1 - Log[x]^2])
   Example: (a + b*x)^m/((c + d*x)^(m + 2)*Log[(a + b*x)/(c + d*x)]) *)
Int[u_, x_Symbol] :=
  Module[{g = InnerLog[u, x], z, f, s, v, k, h},
    _[z] = g;
    f = FactorsThrough[u, g, x];
    s = Together[LogSlope[z, x]];
    v = u/(f*s);
    k = If[f === 1 || !InverseFunctionFreeQ[v, x], False, SteadyRatio[LogSlope[v, x], s, x]];
    h = If[FalseQ[k], 0, E^(k*x)*(f /. g -> x)];
    Shorten[v/z^k, x]*Subst[Int[h, x], x, g] /; !FalseQ[k] && FreeQ[k, x] && IntegrableQ[h, x]] /;
  HoldsLogQ[u, x]

(* rational-times-function-of-log: Write the rational factor in powers of the linear term or quotient under the logarithm.
   Example: (f + g*x)^2/(a + b*Log[c*(d + e*x)^n])
   Example: 1/((a + b*x)^3*Log[(a + b*x)/(c + d*x)]) *)
Int[u_Times, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x], g = InnerLog[u, x]},
    With[{_[z] = g},
      With[{{l, m, _} = QuotientBase[z, x]},
        With[{list = InPowersOfQuotient[f, l, m, x]}, IntegralOfItems[u/f, list, x] /; Length[list] > 1]]] /;
    RationalFunctionQ[f, x] && OnlyThroughQ[u/f, g, x]] /;
  HoldsLogQ[u, x]

(* The list of terms c*t^j*t' whose sum is u, for t = l/m; {} if there is none. *)
InPowersOfQuotient[u_, l_, m_, x_] :=
  With[{slope = Simplify[D[l, x]*m - l*D[m, x]]/m^2},
    With[{w = TermList[Apart[Together[u/slope] /. x -> (x*(m /. x -> 0) - (l /. x -> 0))/(D[l, x] - x*D[m, x]), x]]},
      If[AllTrue[w, FreeQ[#, x] || PowerBase[NonfreeFactors[#, x]] === x &], Map[slope*(# /. x -> l/m) &, w], {}]]]

(* power-with-own-log: Write the power to the base E, which makes it a function of the logarithm.
   Example: x^Log[x] *)
Int[u_.*w_^v_, x_Symbol] :=
  Int[u*E^(v*Log[w]), x] /;
  HoldsLogQ[v, x] && !FreeQ[w, x] && OnlyThroughQ[v, Log[w], x] && IntegrableQ[u*E^(v*Log[w]), x]

(* times-log-by-parts: Integrate by parts, which takes the logarithm away.
   Example: Cos[x]*Log[x]
   Example: E^x*Log[x] *)
Int[u_.*(a_. + b_.*Log[w_]), x_Symbol] :=
  With[{v = IntHide[u, x]},
    With[{list = Map[#*b*CancelledSlope[LogSlope[w, x], x] &, TermList[v]]},
      v*(a + b*Log[w]) - IntegralOfItems[1, list, x] /; AllTrue[list, IntegrableQ[NonfreeFactors[#, x], x] &]] /;
    FreeQ[v, Int] && (InverseFunctionFreeQ[v, x] || !FalseQ[DegreeInLinear[w, x, x]] && !AlgebraicQ[u, x])] /;
  FreeQ[{a, b}, x] && !FreeQ[w, x] && !HoldsLogQ[u, x] && !(AlgebraicQ[u, x] && AlgebraicQ[w, x])

(* sum-times-other-log-power: Multiply out the algebraic factor.
   Example: x^m*(d + e*x^r)^2*(a + b*Log[c*x^n])^p *)
Int[u_*(a_. + b_.*Log[w_])^p_, x_Symbol] :=
  With[{v = Expand[u, x], f = (a + b*Log[w])^p},
    IntegralOfEach[f, v, x] /; SumQ[v] && AllTrue[TermList[v], IntegrableQ[NonfreeFactors[#, x]*f, x] &]] /;
  FreeQ[{a, b, p}, x] && !IGtQ[p, 0] && AlgebraicQ[u, x] && !FreeQ[w, x] && ExpansionSize[u, x] <= 200

(* algebraic-times-other-log-power: No closed form is known for the other powers of a logarithm times an algebraic function.
   Example: 1/((1 + x)*Log[x]) *)
Int[u:(v_.*(a_. + b_.*Log[w_])^p_), x_Symbol] :=
  Unintegrable[u, x] /;
  FreeQ[{a, b, p}, x] && !IGtQ[p, 0] && AlgebraicQ[v, x] && AlgebraicQ[w, x] && !FreeQ[w, x]
