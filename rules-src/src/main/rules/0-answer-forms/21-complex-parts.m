(* PartsIn[u, w, x] is {a, b}, both real in the region w, such that u is a + I*b there. It is no list if they are not
   known. *)

Needs["Primitiva`Internal`"]

PartsIn[u_, w_, x_Symbol] :=
  {u, 0} /;
  RealInQ[u, w, x]

PartsIn[Complex[a_, b_], w_, x_Symbol] :=
  {a, b}

PartsIn[u_Plus, w_, x_Symbol] :=
  With[{{a, b} = PartsIn[First[u], w, x], {c, d} = PartsIn[Rest[u], w, x]}, {a + c, b + d}]

PartsIn[u_Times, w_, x_Symbol] :=
  With[{{a, b} = PartsIn[First[u], w, x], {c, d} = PartsIn[Rest[u], w, x]}, {a*c - b*d, a*d + b*c}]

PartsIn[u_^n_Integer, w_, x_Symbol] :=
  With[{{a, b} = PartsIn[u, w, x]},
    If[n > 0, PartsOfPower[a, b, n, 1], PartsOfPower[a, -b, -n, Shorten[a^2 + b^2, x]^n]]] /;
  -13 < n < 13

(* scale*(a + I*b)^n, by the binomial theorem. *)
PartsOfPower[a_, b_, n_, scale_] :=
  Table[scale*Sum[(-1)^Quotient[k, 2]*Binomial[n, k]*If[k === n, 1, a^(n - k)]*If[k === 0, 1, b^k], {k, first, n, 2}],
    {first, 0, 1}]

PartsIn[E^u_, w_, x_Symbol] :=
  With[{{a, b} = PartsIn[u, w, x]}, {E^a*Cos[b], E^a*Sin[b]}]

PartsIn[Sqrt[u_], w_, x_Symbol] :=
  With[{{a, b} = PartsIn[u, w, x]},
    With[{size = Sqrt[Expand[a^2 + b^2]]},
      {Sqrt[(size + a)/2], KnownSign[b, w, x]*Sqrt[(size - a)/2]} /; b =!= 0]]

PartsIn[u_^p_, w_, x_Symbol] :=
  With[{{a, b} = PartsIn[u, w, x]},
    With[{size = Expand[a^2 + b^2]^(p/2), angle = p*AngleIn[a, b, w, x]},
      {size*Cos[angle], size*Sin[angle]}]] /;
  RealInQ[p, w, x]

PartsIn[Log[u_], w_, x_Symbol] :=
  With[{{a, b} = PartsIn[u, w, x]},
    {If[b === 0, Log[SizeIn[a, w, x]], Log[Shorten[a^2 + b^2, x]]/2], AngleIn[a, b, w, x]}]

PartsIn[ArcTanh[u_], w_, x_Symbol] :=
  PartsIn[Log[1 + u]/2 - Log[1 - u]/2, w, x]

PartsIn[ArcTan[u_], w_, x_Symbol] :=
  PartsIn[I*Log[1 - I*u]/2 - I*Log[1 + I*u]/2, w, x]

PartsIn[ArcSin[u_], w_, x_Symbol] :=
  With[{sign = KnownSign[u, w, x]}, {sign*Pi/2, -sign*ArcCosh[SizeIn[u, w, x]]}] /;
  SignIn[u^2 - 1, w, x] === 1 && RealInQ[u, w, x]

PartsIn[ArcCosh[u_], w_, x_Symbol] :=
  {0, ArcCos[u]} /;
  RealInQ[ArcCos[u], w, x]

PartsIn[ArcCosh[u_], w_, x_Symbol] :=
  {ArcCosh[SizeIn[u, w, x]], Pi*(1 - KnownSign[u, w, x])/2} /;
  SignIn[u^2 - 1, w, x] === 1 && RealInQ[u, w, x]

(* The angle of a + I*b, above -Pi and at most Pi. *)
AngleIn[a_, b_, w_, x_Symbol] :=
  Which[
    b === 0, Pi*(1 - KnownSign[a, w, x])/2,
    a =!= 0 && SignIn[a, w, x] === 1, ArcTan[b/a],
    True, KnownSign[b, w, x]*Pi/2 - ArcTan[a/b]]

(* The sign of a real u, as a number if it does not change. *)
KnownSign[u_, w_, x_Symbol] :=
  With[{sign = SignIn[u, w, x]},
    Which[sign =!= 0, sign, ProductQ[u], Map[KnownSign[#, w, x] &, u], True, Sign[ZerosOf[PowerBase[u]]]]]
