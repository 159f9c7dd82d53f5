(* The first stage of a real answer: roots of squares, and roots of what is negative. Each kind of slope
   stands for the real part of the derivative of u in the region w. See docs/internals/real-answers.md. *)

Needs["Primitiva`Internal`"]

(* real-incomplete-gamma: Left of zero, write the incomplete gamma function with Kummer's, which is real there.
   Example: RootSlope[x*Gamma[1/3, x^3]/(x^3)^(1/3), {}] *)
Int[RootSlope[u_, w_], x_Symbol] :=
  With[{{call, ___} = Select[CallsOf[u, {Gamma}, x], LeftOfZeroQ[#, w, x] &], k = UnusedSymbol[u]},
    With[{{a, z} = {First[call], Last[call]}, cofactor = D[u /. call -> k, k]},
      Int[RootSlope[Shorten[u /. call ->
        If[FreeQ[cofactor, k] && EqQ[D[cofactor, x], 0], 0, Gamma[a]] - z^a*Hypergeometric1F1[a, a + 1, -z]/a, x], w], x]]] /;
  !FreeQ[u, Gamma]

LeftOfZeroQ[call_, w_, x_Symbol] :=
  Length[call] === 2 && !IntegerQ[First[call]] && MemberQ[{0, -1}, SignIn[Last[call], w, x]]

(* real-root-of-square: The root of a square is an absolute value.
   Example: RootSlope[x*Sqrt[1 + 2*x + x^2], {}]
   Example: RootSlope[(x^2 + x^4)^(3/2)/x^3, {}]
   Example: RootSlope[Cos[x]/Sqrt[1 - Sin[x]], {}]
   Example: RootSlope[Cos[x]*Sqrt[5 + 4*Cos[x] + 3*Sin[x]], {}]
   Example: RootSlope[Tan[x]/Sqrt[-2 - 2*Sec[x]], {-2 - 2*Sec[x]}] *)
Int[RootSlope[u_, w_], x_Symbol] :=
  With[{{root, ___} = Select[RootsIn[u], RootOfSquareQ[#, w, x] &], s = UnusedSymbol[{u, w}]},
    With[{{v, r, halves} = SquareIn[PowerBase[root], x]},
      With[{signed = u /. Table[other -> RootOfSquare[v, r, PowerExponent[other], s, w, x],
          {other, Select[RootsIn[u], PowerBase[#] === PowerBase[root] &]}]},
        Int[RootSlope[WithSignOf[signed /. halves, s, v, SignIn[v, w, x], x], w], x]]]]

RootOfSquareQ[root_, w_, x_Symbol] :=
  FractionQ[PowerExponent[root]] && SignIn[PowerBase[root], w, x] === 1 && ListQ[SquareIn[PowerBase[root], x]]

(* (v^2*r)^p, where s is the sign of v. *)
RootOfSquare[v_, r_, p_, s_, w_, x_Symbol] :=
  r^p*If[IntegerQ[2*p], s*v^(2*p),
    Product[PowerOfSize[PowerBase[factor], 2*p*PowerExponent[factor], w, x], {factor, FactorsOf[v]}]]

PowerOfSize[v_, p_, w_, x_Symbol] :=
  Which[EvenQ[p], v^p, OddQ[p], KnownSign[v, w, x]*v^p, True, SizeIn[v, w, x]^p]

(* {v, r, halves} for a radicand v^2*r. The replacements in halves let v cancel against the other waves of its angle. *)
SquareIn[a_ + b_.*F_[t_], x_Symbol] :=
  With[{side = If[EqQ[a, b], 1, -1], shifted = MemberQ[{Sin, Csc}, F]},
    With[{half = Expand[t/2] - If[shifted, side*Pi/4, (1 - side)*Pi/4], wave = If[shifted, Sin[t], Cos[t]]},
      With[{partner = If[shifted, -2*side, 2*side]*Sin[half]*Cos[half]},
        {Cos[half], If[F === Sin || F === Cos, 2*a, 2*b*F[t]],
          If[shifted,
            {Cos[t] -> partner, Sec[t] -> 1/partner, Cot[t] -> partner*Csc[t], Tan[t] -> wave/partner},
            {Sin[t] -> partner, Csc[t] -> 1/partner, Tan[t] -> partner*Sec[t], Cot[t] -> wave/partner}]}]]] /;
  FreeQ[{a, b}, x] && MemberQ[{Sin, Cos, Sec, Csc}, F] && LinearQ[t, x] && EqQ[a^2, b^2]

SquareIn[a_ + b_.*Cos[t_] + c_.*Sin[t_], x_Symbol] :=
  With[{half = Expand[t/2] - ArcTan[c/(a + b)]},
    With[{cosine = 2*Cos[half]^2 - 1, sine = 2*Sin[half]*Cos[half]},
      {Cos[half], 2*a, {Cos[t] -> (b*cosine - c*sine)/a, Sin[t] -> (c*cosine + b*sine)/a}}]] /;
  FreeQ[{a, b, c}, x] && LinearQ[t, x] && EqQ[a^2, b^2 + c^2]

SquareIn[a_ + b_.*Cosh[t_], x_Symbol] :=
  {Sinh[t/2], 2*b, {Sinh[t] -> 2*Sinh[t/2]*Cosh[t/2], Csch[t] -> 1/(2*Sinh[t/2]*Cosh[t/2])}} /;
  FreeQ[{a, b}, x] && EqQ[a, -b]

SquareIn[R_, x_Symbol] :=
  With[{factors = FactorsOf[If[SumQ[R] && !LinearQ[R, x] && RationalFunctionQ[R, x], Factor[R], R]]},
    With[{v = Product[PowerBase[factor]^IntPart[PowerExponent[factor]/2],
        {factor, Select[factors, IntegerQ[PowerExponent[#]] && !FreeQ[#, x] &]}]},
      {v, Product[factor, {factor, factors}]/v^2, {}} /; v =!= 1]]

(* u with the sign of v for s. A sign that changes is made a factor, unless that is much longer. *)
WithSignOf[u_, s_, v_, sign_, x_Symbol] :=
  Shorten[u /. s -> sign, x] /;
  sign =!= 0

WithSignOf[u_, s_, v_, sign_, x_Symbol] :=
  With[{signs = Product[Sign[ZerosOf[PowerBase[factor]]], {factor, Select[FactorsOf[v], OddQ[PowerExponent[#]] &]}]},
    With[{apart = BySign[u /. s -> 1, u /. s -> -1, signs, x], inside = u /. s -> signs},
      If[2*LeafCount[apart] < 3*LeafCount[inside], apart, inside]]]

(* What is p where the sign is 1 and q where it is -1. *)
BySign[p_, q_, sign_, x_Symbol] :=
  Which[p === q, p, p === -q, sign*Shorten[p, x], True, Shorten[(p + q)/2, x] + sign*Shorten[(p - q)/2, x]]

(* A term with the sign of v, and without poles. *)
ZerosOf[v_] :=
  Switch[Head[v], Sec, Cos[First[v]], Csc, Sin[First[v]], Csch | Sinh | Tanh | Coth, First[v], _, v]

(* real-root-of-negative: Take the phase out of the root of what is negative.
   Example: RootSlope[ArcTan[x*Sqrt[-1 - x^2]]/Sqrt[-1 - x^2], {}]
   Example: RootSlope[(-2)^(1/3)*Log[x], {x}] *)
Int[RootSlope[u_, w_], x_Symbol] :=
  With[{{root, ___} = Select[RootsIn[u], SignIn[PowerBase[#], w, x] === -1 && RealInQ[PowerExponent[#], w, x] &]},
    Int[RootSlope[u /. root -> Phase[PowerExponent[root]]*(-PowerBase[root])^PowerExponent[root], w], x]]

(* (-1)^p *)
Phase[p_] :=
  Cos[Pi*p] + I*Sin[Pi*p]

(* real-root-of-either-sign: Take the root of an absolute value, with the phase that goes with each sign.
   Example: RootSlope[Sqrt[x]*Sqrt[x^3 + x], {}]
   Example: RootSlope[Sqrt[x]*ArcTan[Sqrt[x]], {}] *)
Int[RootSlope[u_, w_], x_Symbol] :=
  With[{roots = Select[RootsIn[u], SignIn[PowerBase[#], w, x] === 0 && RealInQ[PowerExponent[#], w, x] &]},
    With[{{R, ___} = Map[PowerBase, roots]},
      With[{alike = Select[Table[{root, SignIn[R*PowerBase[root], w, x]}, {root, roots}], Last[#] =!= 0 &]},
        Int[RootSlope[BySign[RootsWhere[u, alike, 1], RootsWhere[u, alike, -1], Sign[R], x], w], x]]]]

(* u where the radicand of each root in the list has the given sign times its own. *)
RootsWhere[u_, roots_, sign_] :=
  u /. Table[root -> If[sign*own === 1, 1, Phase[PowerExponent[root]]]*Abs[PowerBase[root]]^PowerExponent[root],
    {{root, own}, roots}]

(* real-arcsine: An inverse tangent over the root that completes a square is an inverse sine, which reaches the ends.
   Example: RootSlope[ArcTan[x/Sqrt[a^2 - x^2]], {a^2 - x^2}] *)
Int[RootSlope[u_, w_], x_Symbol] :=
  With[{{{call, sine}, ___} = Select[Table[{call, SineOfAngle[First[call], w, x]}, {call, CallsOf[u, {ArcTan}, x]}],
      !FalseQ[Last[#]] &]},
    Int[RootSlope[u /. call -> ArcSin[sine], w], x]] /;
  !FreeQ[u, ArcTan]

SineOfAngle[v_*R_^(-1/2), w_, x_Symbol] :=
  With[{square = Expand[v^2 + R]},
    With[{sine = v/If[EvenQ[PowerExponent[square]], SizeIn[PowerBase[square], w, x]^(PowerExponent[square]/2), Sqrt[square]]},
      sine /; FreeQ[square, x] && LeafCount[sine] < LeafCount[v/Sqrt[R]] && RealInQ[ArcSin[sine], w, x]]] /;
  QuadraticQ[R, x] && LinearQ[v, x]

SineOfAngle[u_, w_, x_Symbol] :=
  False

(* real-roots-done: No root needs another form.
   Example: RootSlope[Sqrt[1 + x^2], {}] *)
Int[RootSlope[u_, w_], x_Symbol] :=
  u
