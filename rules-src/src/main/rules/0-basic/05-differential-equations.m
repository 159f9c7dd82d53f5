Needs["Primitiva`Internal`"]

(* Bessel, Airy and orthogonal functions, and others that obey linear differential equations. These rules come before
   the one for sums, because the terms of a sum often have no simple integrals of their own. The tables are in 8-special. *)

(* elementary-special-function: At this degree or order the special function is elementary, so write it out.
   Example: x*LegendreP[2, x]
   Example: ChebyshevT[3, x]*ChebyshevU[2, x] + HermiteH[4, x]*LaguerreL[2, a, x] + LaguerreL[3, x]
   Example: BesselJ[3/2, x] + BesselY[-5/2, x] + BesselI[3/2, x] + BesselK[5/2, x]
   Example: SphericalBesselJ[2, x] + SphericalBesselY[1, x] + StruveH[3/2, x] + StruveL[3/2, x]
   Example: StruveH[-3/2, x] + StruveL[-3/2, x] + BesselI[-3/2, x] + HypergeometricU[-2, b, x]
   Example: LegendreP[-3, x] + ChebyshevT[-2, x] + ChebyshevU[-4, x] + LaguerreL[-2, x]
   Example: Binomial[x, 3] + Pochhammer[x, -2] + Beta[x, 2] *)
Int[u_, x_Symbol] :=
  With[{v = u /. Map[# -> WrittenOut[#] &, FurtherCallsIn[u, x]]}, Int[v, x] /; v =!= u] /;
  HoldsFurtherQ[u, x]

(* by-differential-equations: Seek a combination of the special functions and their neighbours, with undetermined rational coefficients.
   Example: x^3*BesselJ[0, x]
   Example: x*BesselK[n, a*x]*BesselI[n, b*x]
   Example: AiryAi[x]^2
   Example: StruveH[1, x]
   Example: E^x*AiryBi[x] + E^x*AiryBiPrime[x] *)
Int[u_, x_Symbol] :=
  With[{{done, rest} = ReducedByEquations[u, 0, x]}, done + Int[rest, x]] /;
  HoldsSolutionQ[u, x] && FreeFactors[u, x] === 1 && !PowerTimesSeriesQ[u, x] && !HoldsStepQ[u, x]

(* Such a product has a shorter integral term by term. *)
PowerTimesSeriesQ[u_.*(f_Hypergeometric1F1 | f_Hypergeometric2F1), x_] :=
  PowerOfVariableQ[u, x] && PowerOfVariableQ[NonfreeFactors[Last[f], x], x]

PowerTimesSeriesQ[u_, x_] := False

(* wronskian-quotient: The Wronskian of two solutions gives the derivative of their quotient, so take that as the variable.
   Example: 1/(x*BesselJ[0, x]^2)
   Example: 1/(x*BesselI[n, 2*x]*BesselK[n, 2*x])
   Example: 1/(AiryAi[x]^2 + AiryBi[x]^2)
   Example: x/AiryAiPrime[x]^2
   Example: 1/(x*BesselJ[1/3, x]*BesselJ[-1/3, x])
   Example: 1/(x*BesselI[1/3, x]*BesselI[-1/3, x])
   Example: 1/(x^2*SphericalBesselY[n, x]^2)
   Example: 1/(x*(1 - x)*EllipticK[x]^2) *)
Int[u_, x_Symbol] :=
  With[{{{f, g, v}, ___} = Select[WronskianForms[u, First[SolutionsIn[u, x]], x], ListQ]},
    Subst[Int[v, x], x, g/f]] /;
  HoldsSolutionQ[u, x] && !FreeQ[Denominator[u], x] && FreeFactors[u, x] === 1

(* For each partner g of f, {f, g, v} if u is v at g/f times the derivative of g/f; or else False. *)
WronskianForms[u_, f_, x_] :=
  Table[
    With[{h = Together[u*f^2/(w*D[Last[f], x])]},
      With[{v = h /. {f -> 1, g -> x}}, If[!HoldsSolutionQ[v, x] && EqQ[v /. x -> g/f, h], {f, g, v}, False]]],
    {{g, w}, Partners[f]}]

(* special-argument-as-variable: Take the power of the variable in the special function as the variable.
   Example: BesselJ[0, Sqrt[x]]
   Example: x^(2*n - 1)*BesselK[0, a*x^n] *)
Int[u_, x_Symbol] :=
  With[{p = NonfreeFactors[Last[First[SolutionsIn[u, x]]], x]},
    With[{k = PowerExponent[p]},
      With[{v = Simplify[PowersOfPowerOut[x*u, k, x]/(k*x)]}, Subst[Int[v, x], x, p] /; EqQ[(v /. x -> p)*D[p, x], u]] /;
      PowerBase[p] === x && FreeQ[k, x] && !IntegerQ[k]]] /;
  HoldsSolutionQ[u, x] && !PowerTimesSeriesQ[u, x] && FreeFactors[u, x] === 1

(* u with each power x^m written as x^(m/k). *)
PowersOfPowerOut[u_, k_, x_] :=
  Which[
    FreeQ[u, x], u,
    PowerBase[u] === x, x^Simplify[PowerExponent[u]/k],
    True, Map[PowersOfPowerOut[#, k, x] &, u]]
