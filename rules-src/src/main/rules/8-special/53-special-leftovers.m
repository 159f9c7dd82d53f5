Needs["Primitiva`Internal`"]

(* What the differential equations leave. *)

(* special-function-term-by-term: Write the special function as hypergeometric series, and integrate them term by term.
   Example: BesselJ[0, x]
   Example: BesselI[0, x]/x
   Example: x^m*BesselJ[1, 2*x^2]^2
   Example: x^m*BesselI[a, x]*BesselI[b, x]
   Example: x^m*Sin[x]*BesselJ[n, x]
   Example: x^m*Cosh[x]*BesselI[n, x]
   Example: x^m*E^-x*BesselI[n, x]
   Example: BesselY[1/3, x]
   Example: BesselK[1/3, x]
   Example: SphericalBesselJ[n, x]
   Example: SphericalBesselY[1/3, x]
   Example: StruveH[0, x]
   Example: AiryAi[x]
   Example: AiryBiPrime[x]/x^2
   Example: x^m*EllipticK[x/9]
   Example: EllipticE[x/9]/x
   Example: x^m*Hypergeometric0F1[b, x]
   Example: x^m*E^-x*Hypergeometric1F1[a, b, x]
   Example: x^m*HypergeometricU[a, 1/3, x]
   Example: x^m*LaguerreL[n, x]
   Example: x^m*LaguerreL[n, a, x]
   Example: x^m*E^-x^2*HermiteH[n, x]
   Example: x^m*LegendreP[n, x/9]
   Example: x^m*ChebyshevT[n, x/9]
   Example: x^m*ChebyshevU[n, x/9] *)
Int[u_, x_Symbol] :=
  With[{z = Last[First[SolutionsIn[u, x]]], w = If[ProductQ[u], Select[u, PowerOfVariableQ[#, x] &], 1]},
    With[{forms = SeriesForms[u/w], m = If[w === 1, 0, PowerExponent[w]], n = PowerExponent[NonfreeFactors[z, x]]},
      Sum[c*z^p*SeriesIntegral[m + n*p, a, b, s*z^k, n*k, x]/x^(n*p), {{c, p, a, b, s, k}, forms}] /;
      ListQ[forms] && AllTrue[forms, Function[{{_, _, _, b, _, _}}, !AnyTrue[b, ILeQ[#, 0] &]]]] /;
    PowerOfVariableQ[NonfreeFactors[z, x], x]] /;
  HoldsSolutionQ[u, x] && AllTrue[Union[Join[SolutionsIn[u, x], FurtherCallsIn[u, x]]], MemberQ[SolutionsIn[u, x], #] &]

(* The series of these two have logarithms at whole orders. *)
TwinTable[SecondKinds, {$Second, $Struve, $Sign}, "y" -> {BesselY, StruveH, -1}, "k" -> {BesselK, StruveL, 1}]

BeginTwins[SecondKinds]
(* second-kind-of-order-zero: The integral of $Second of order 0 is a combination with Struve's functions.
   Example: $Second[0, 1 + 2*x] *)
Int[$Second[0, z_], x_Symbol] :=
  z*($Second[0, z] + Pi*($Second[1, z]*$Struve[0, z] + $Sign*$Second[0, z]*$Struve[1, z])/2)/D[z, x] /;
  LinearQ[z, x]

EndTwins[]

(* power-times-incomplete-beta: Integrate by parts, which raises the first parameter.
   Example: Beta[x, a, b]
   Example: x^m*Beta[c*x^2, a, b] *)
Int[u_.*Beta[c_.*x_^n_., a_, b_], x_Symbol] :=
  With[{k = If[u === 1, 1, PowerExponent[u] + 1], z = c*x^n},
    x^k*(Beta[z, a, b] - Beta[z, a + k/n, b]/z^(k/n))/k /; NeQ[k, 0] && !ILeQ[a + k/n, 0]] /;
  FreeQ[{a, b, c, n}, x] && PowerOfVariableQ[u, x]

(* special-linear-argument: Take the argument of the special function as the variable.
   Example: x*BesselJ[0, 1 + 2*x]
   Example: Beta[1 - x, a, b] *)
Int[u_.*f_^p_., x_Symbol] :=
  With[{z = If[Head[f] === Beta, First[f], Last[f]]},
    With[{a = Coefficient[z, x, 0], b = Coefficient[z, x, 1]},
      Subst[Int[Expand[u /. x -> (x - a)/b]*(f /. z -> x)^p, x], x, z]/b /; a =!= 0] /;
    LinearQ[z, x]] /;
  HoldsFurtherQ[f, x] && IGtQ[p, 0] && PolynomialQ[u, x] && (SolutionsIn[f, x] === {f} || IncompleteBetaQ[f, x])

IncompleteBetaQ[f_, x_] := MatchQ[f, Beta[_, a_, b_] /; FreeQ[{a, b}, x]]
