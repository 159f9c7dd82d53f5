Needs["Primitiva`Internal`"]

(* plainer-on-the-range: On this range the integrand has a plainer form.
   Example: Int[Cos[ArcSin[ArcCos[Cos[x]]]], {x, 0, 1}] *)
Int[u_, {x_, a_, b_}] :=
  With[{v = FormOnRange[u, {x, a, b}]},
    Int[v, {x, a, b}] /;
    DifficultyIn[v, x] < DifficultyIn[u, x] || FreeQ[v, Csc] && FreeQ[v, Sec] && LeafCount[v] < LeafCount[u]] /;
  a === -Infinity || b === Infinity || ProvablyQ[a < b]

(* gamma-reflection: By the reflection formula the two Gamma functions make a cosecant.
   Example: Int[Gamma[1 + x]*Gamma[2 - x], {x, 0, 1/2}] *)
Int[u_.*Gamma[v_]^k_.*Gamma[w_]^k_., {x_, a_, b_}] :=
  Int[u*Together[Pochhammer[1 - v, Expand[v + w] - 1]*Pi/Sin[Expand[Pi*v]]]^k, {x, a, b}] /;
  IntegerQ[k] && IGtQ[Expand[v + w], 0] && Expand[v + w] < 9
