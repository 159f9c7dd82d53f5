Needs["Primitiva`Internal`"]

(* Changes of variable that make a cubic or a quartic an even quartic. Each gives the integral of r/y, where r is
   {polynomial, poles} with a pair {residue, place} for each pole. *)

(* The pair {polynomial, poles} of a rational function whose poles are simple and at worst quadratic; or False. *)
SimplePoles[r_, x_] :=
  With[{{polynomial, fractions} = SimpleFractions[r, x]},
    {polynomial, Fold[Function[{poles, {top, bottom}}, Join[poles, PolesOfFraction[top, CoefficientList[bottom, x], x]]],
      {}, fractions]} /;
    AllTrue[fractions, Function[{{_, bottom}}, Exponent[bottom, x] <= 2]]]

SimplePoles[r_, x_] := False

PolesOfFraction[n_, {a_, b_}, x_] := {{n/b, -a/b}}

PolesOfFraction[n_, {a_, b_, c_}, x_] :=
  With[{q = If[b === 0, 2*c*RootWithoutI[-a/c], RootWithoutI[b^2 - 4*a*c]]},
    Map[{Subst[n, x, (# - b)/(2*c)]/#, (# - b)/(2*c)} &, {q, -q}]]

(* The form {r0, r1, poles} that the Legendre forms take. *)
LinearAndPoles[{p_, poles_}, x_] := {Coefficient[p, x, 0], Coefficient[p, x, 1], poles}

RootOfLinear[f_, x_] := -Coefficient[f, x, 0]/Coefficient[f, x, 1]

ValueAt[f_, x_, place_] := Simplify[Subst[f, x, place]]

(* r in terms of t = f/g, where g is 1 or a linear factor of y^2. With such a g the polynomial may be quadratic: its
   square term is first removed by the derivative of y/g. *)
MoveToRatio[{p_, poles_}, f_, 1, x_] :=
  With[{slope = Coefficient[f, x, 1]},
    {ValueAt[p, x, RootOfLinear[f, x]], Coefficient[p, x, 1]/slope,
      Table[{rho*slope, ValueAt[f, x, place]}, {{rho, place}, poles}]}]

(* p stands for p0 + p1*x + p2/g here. *)
MoveToRatio[{{p0_, p1_, p2_}, poles_}, f_, g_, x_] :=
  Module[{slope, far, d, moved},
    slope = Coefficient[g, x, 1];
    far = Coefficient[f, x, 1]/slope;
    d = Wronskian2[f, g, x];
    moved = Table[{rho*d/ValueAt[g, x, place]^2, ValueAt[f/g, x, place]}, {{rho, place}, poles}];
    {p0 + p1*RootOfLinear[g, x] + p2*slope*far/d - Sum[rho*slope/ValueAt[g, x, place], {{rho, place}, poles}],
      -p2*slope/d,
      If[p1 === 0, moved, Append[moved, {-p1*d/slope^2, far}]]}]

(* f'*g - f*g' for linear f and g. *)
Wronskian2[f_, g_, x_] :=
  Simplify[Coefficient[f, x, 1]*Coefficient[g, x, 0] - Coefficient[f, x, 0]*Coefficient[g, x, 1]]

(* y^2 = k*f*g*(the rest), in the variable z = Sqrt[f]/Sqrt[g]. *)
RatioForm[r_, y_, k_, f_, 1, rest_, x_] :=
  RestForm[MoveToRatio[r, f, 1, x], y, k, f, 1, rest, x]

RatioForm[{p_, poles_}, y_, k_, f_, g_, rest_, x_] :=
  Module[{cubic, lead, lower},
    cubic = k*f*(Times @@ rest);
    lead = Simplify[Coefficient[p, x, 2]/Coefficient[cubic, x, 3]];
    lower = If[lead === 0, p, Collect[p - lead*(D[cubic, x] - Coefficient[g, x, 1]*PolynomialQuotient[cubic, g, x])/2, x]];
    lead*y/g + RestForm[
      MoveToRatio[{{Coefficient[lower, x, 0], Simplify[Coefficient[lower, x, 1]],
        lead*Coefficient[g, x, 1]*ValueAt[cubic, x, RootOfLinear[g, x]]/2}, poles}, f, g, x],
      y, k, f, g, rest, x]]

RestForm[r_, y_, k_, f_, g_, {h1_, h2_}, x_] :=
  With[{d = Wronskian2[f, g, x], start = RootOfLinear[f, x]},
    With[{{one, two} = Map[{ValueAt[f/g, x, RootOfLinear[#, x]], ValueAt[g/#, x, start]*#/g} &, {h1, h2}]},
      FactoredQuarticForm[r, Sqrt[f]/Sqrt[g], y*d/(2*Sqrt[f]*g^(3/2)), ValueAt[k*d^2*h1*h2/(4*g^2), x, start],
        one, two]]]

(* Symbolic roots give the shorter answer unless they look imaginary and there is no pole. *)
RestForm[r:{_, _, poles_}, y_, k_, f_, g_, {h_}, x_] :=
  Module[{z, root, a, b, c},
    z = Sqrt[f]/Sqrt[g];
    root = y*Wronskian2[f, g, x]/(2*Sqrt[f]*g^(3/2));
    {a, b, c} = Map[Simplify[k*#/4] &, QuadraticInRatio[CoefficientList[h, x],
      {Coefficient[f, x, 0], Coefficient[f, x, 1]}, {Coefficient[g, x, 0], Coefficient[g, x, 1]}]];
    If[LtQ[Simplify[b^2 - 4*a*c], 0] ||
        (poles === {} && Coefficient[h, x, 1] === 0 && PosQ[Coefficient[h, x, 0]/Coefficient[h, x, 2]]),
      HalfAngleForm[r, z, f/g, root, {a, b, c}],
      RootedQuarticForm[r, z, f/g, root, {a, b, c}]]]

QuadraticInRatio[{a_, b_, c_}, {f0_, f1_}, {g0_, g1_}] :=
  {a*f1^2 - b*f0*f1 + c*f0^2, b*(f0*g1 + g0*f1) - 2*a*f1*g1 - 2*c*f0*g0, a*g1^2 - b*g0*g1 + c*g0^2}

(* The linear factor at whose root most of the others are positive, so that the answer is real beside that root. A factor
   of the numerator r comes last among equals, since E alone then serves; a short one comes first. *)
StartingFactor[factors_, r_, x_] :=
  If[Length[factors] == 1,
    First[factors],
    Module[{best = 0, most = -4},
      Do[With[{merit = StartingMerit[f, factors, r, x]}, If[merit > most, {best, most} = {f, merit}]], {f, factors}];
      best]]

StartingMerit[f_, factors_, r_, x_] :=
  With[{others = Without[factors, f]},
    Total[Map[SignMerit[ValueAt[#, x, RootOfLinear[f, x]]] &, others]] +
      If[AnyTrue[others, NegQ[Coefficient[#, x, 1]/Coefficient[f, x, 1]] &], 1, 0] -
      If[LinearQ[r, x] && EqQ[Subst[r, x, RootOfLinear[f, x]], 0], 3, 0] + 1/(1 + LeafCount[f])]

SignMerit[value_] := Which[NegativeRootQ[value], 0, NegativeRootQ[-value], 8, True, 6]

Without[list_, item_] := Select[list, # =!= item &]

(* y^2 = a*(1 + v^3), where v = q*z. The integral is in z, and the poles are places of z. *)
BinomialCubicForm[{r0_, r1_, poles_}, z_, y_, a_, q_] :=
  Module[{sign, t, scaled, first = 0, elementary = 0, others = {}},
    sign = If[NegQ[a], -1, 1];
    t = sign*(1 + q*z);
    scaled = Table[{rho, Simplify[q*place]}, {{rho, place}, poles}];
    Do[
      With[{found = PoleOfFiniteOrder[place, q*z, y, a]},
        If[ListQ[found],
          With[{{k, arc} = found}, {first, elementary} = {first + rho*k, elementary + rho*arc}],
          others = Append[others, {sign*q*rho, sign*(1 + place)}]]],
      {{rho, place}, scaled}];
    elementary + HalfAngleForm[{r0 - r1/q + q*first, sign*r1/q, others},
      Sqrt[t], t, sign*q*y/(2*Sqrt[t]), {3*sign*a*q^2/4, -3*a*q^2/4, sign*a*q^2/4}]]

(* A pole at a point of finite order of y^2 = a*(1 + v^3) needs no Pi: the pair {k, e} says that the integral of
   1/((v - place)*y) is e plus k times that of 1/y. *)
PoleOfFiniteOrder[place_, v_, y_, a_] :=
  With[{t = UnusedSymbol[v]},
    With[{{k, d, S, m} = TorsionAtPoles[1, t - place, 1 + t^3, -1/2, t]}, {m, k*ArcOfSquare[1, -a*d, Subst[S, t, v]/y]}]] /;
  place > -1 || place < -1

(* A cube root of k: the one that puts a pole at a special place, if there is such a pole. *)
CubeRootForPoles[k_, {{rho_, place_}}] :=
  With[{special = Select[{2, -2^(2/3), -1 + Sqrt[3], -1 - Sqrt[3]}, EqQ[k*place^3, #^3] &]},
    Simplify[First[special]/place] /; special =!= {}]

CubeRootForPoles[k_, poles_] := Rt[k, 3]
