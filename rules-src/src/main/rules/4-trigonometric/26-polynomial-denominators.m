(* Denominators of degree three or more in a sine or cosine, where the usual method would sum over complex roots. *)

Needs["Primitiva`Internal`"]

(* wave-polynomial-half-angle: Substitute the tangent of the half angle, if that avoids a sum over complex roots.
   Example: (5*Sin[x]^2 + 4*Sin[x] - 1)/(4*Sin[x]^3 - 3*Sin[x]^2 - 4*Sin[x] - 1) *)
Int[u_./(a_ + b_.*(G:Sin | Cos)[t_]^n_ + c_), x_Symbol] :=
  With[{r = u/(a + b*G[t]^n + c) /. G[t] -> If[G === Sin, 2*x, 1 - x^2]/(1 + x^2)},
    With[{found = IntHide[Together[2*r/(1 + x^2)], x]},
      Subst[found, x, Tan[t/2]]/D[t, x] /; FreeQ[found, RootSum] && FreeQ[found, Int]]] /;
  FreeQ[{a, b}, x] && IGtQ[n, 2] && !FreeQ[c, x] && LinearQ[t, x] &&
    (OnRealLineQ[x] || OddQ[n] && RationalQ[a, b] && SumQ[NonfreeFactors[Factor[(a + b*G[t]^n + c) /. G[t] -> x], x]]) &&
    FreeQ[{u, c} /. G[t] -> 1/7, x] && RationalInTrigQ[u/c, x]
