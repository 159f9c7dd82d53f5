Needs["Primitiva`Internal`"]

(* The special functions whose derivatives are elementary. Parts take them away, as far as the integral of the other
   factor is elementary; the rest of that integral leads to the closed forms of the next file. *)

(* Whether u is a call of such a function. *)
PrimitiveSpecialQ[u_] :=
  MemberQ[
    {Erf, Erfc, Erfi, FresnelS, FresnelC, ExpIntegralEi, LogIntegral, SinIntegral, CosIntegral, SinhIntegral,
      CoshIntegral},
    Head[u]]

(* special-power-times-derivative: The other factor is the derivative of the special function, so this is a power of it.
   Example: E^(c - b^2*x^2)*Erf[b*x]^n
   Example: Sin[x]/(x*SinIntegral[x]) *)
Int[u_*f_^p_., x_Symbol] :=
  With[{k = SteadyRatio[u, D[f, x], x]}, k*If[EqQ[p, -1], Log[f], f^(p + 1)/(p + 1)] /; !FalseQ[k]] /;
  PrimitiveSpecialQ[f] && FreeQ[p, x] && !FreeQ[f, x] && !HoldsSpecialQ[u, x]

(* special-by-parts: Integrate by parts against the elementary part of the integral of the other factor.
   Example: (c + d*x)*Erf[a + b*x]
   Example: ExpIntegralEi[b*x]^2
   Example: x^2*E^(-x^2)*Erf[x] *)
Int[u_.*f_^p_., x_Symbol] :=
  With[{v = With[{_[z] = f}, If[u === 1 && LinearQ[z, x], z/D[z, x], IntHide[u, x]]]},
    With[{s = Total[Select[TermList[v], InverseFunctionFreeQ[#, x] &]]},
      With[{list = Join[
          Map[-p*#*D[f, x]*f^(p - 1) &, If[u === 1, {s}, TermList[s]]],
          Map[#*f^p &, If[s === v, {}, TermList[Shorten[D[v - s, x], x]]]]]},
        s*f^p + IntegralOfItems[1, list, x]] /;
      !FreeQ[s, x]] /;
    FreeQ[v, Int]] /;
  PrimitiveSpecialQ[f] && IGtQ[p, 0] && !FreeQ[f, x] && InverseFunctionFreeQ[u, x]

(* two-specials-by-parts: Integrate by parts against the polynomial, which leaves one special function in each term.
   Example: Erf[x]*Erfc[x]
   Example: SinIntegral[x]*CosIntegral[x] *)
Int[u_.*f_*g_, x_Symbol] :=
  With[{v = IntHide[u, x]},
    With[{list = {v*D[f, x]*g, v*f*D[g, x]}},
      v*f*g - IntegralOfItems[1, list, x] /; AllTrue[list, IntegrableQ[NonfreeFactors[#, x], x] &]]] /;
  PrimitiveSpecialQ[f] && PrimitiveSpecialQ[g] && PolynomialQ[u, x]
