Needs["Primitiva`Internal`"]

(* These follow the antiderivative, whose answers are plainer where it has any. They accept hypergeometric functions. *)

(* mellin-to-series: Read the integral from the Mellin transforms of its factors, as hypergeometric series.
   Example: Int[x^a*E^(-x)/(1 + x)^b, {x, 0, Infinity}] *)
Int[u_, {x_, 0, Infinity}] :=
  With[{value = ByMellin[u, Infinity, x]}, value /; !FalseQ[value] && !NamedQ[value]]

(* mellin-with-step: Read the integral from Mellin transforms, one of them a step's.
   Example: Int[Cos[a*x]/Sqrt[1 - x^2], {x, 0, 1}]
   Example: Int[x^(1/3)*E^(-2*x), {x, 0, 1}]
   Example: Int[(1 - x)^(1/3)*E^x, {x, 0, 1}]
   Example: Int[E^x/Sqrt[x*(1 - x)], {x, 0, 1}]
   Example: Int[(1 - x)*E^x, {x, 0, 1}]
   Example: Int[1/Sqrt[x*(1 - x)*(2 - x)], {x, 0, 1}]
   Example: Int[1/Sqrt[x*(2 - x)], {x, 0, 1}]
   Example: Int[1/(Sqrt[1 - x]*(2 + x)), {x, 0, 1}]
   Example: Int[ArcTan[2*x], {x, 0, 1}]
   Example: Int[Log[1 + x/2]/x, {x, 0, 1}]
   Example: Int[Log[1 + x]/Sqrt[x*(1 - x)], {x, 0, 1}]
   Example: Int[Sin[2*x]/Sqrt[1 - x^2], {x, 0, 1}]
   Example: Int[Sin[x]/x, {x, 0, 1}]
   Example: Int[(2 + x)^(1/3)/(x^(2/3)*(1 - x)^(5/6)), {x, 0, 1}]
   Example: Int[x^a*Sqrt[1 - x]/(1 + x)^(2*a + 5/2), {x, 0, 1}]
   Example: Int[x^(1/3)/(1 + x), {x, 0, 1}]
   Example: Int[Hypergeometric2F1[1/3, 1/2, 2, x/2], {x, 0, 1}] *)
Int[u_, {x_, 0, 1}] :=
  With[{value = ByMellin[u, 1, x]}, value /; !FalseQ[value]]

(* mellin-of-sine: Take the sine as the variable, and read the integral from Mellin transforms.
   Example: Int[Sin[x]*BesselJ[0, a*Sin[x]], {x, 0, Pi/2}] *)
Int[u_, {x_, 0, Pi/2}] :=
  With[{v = InSine[u, 1, x]}, With[{value = ByMellin[v, 1, x]}, value /; !FalseQ[value]] /; !FalseQ[v]]
