Needs["Primitiva`Internal`"]

(* The base integrals of the quarter and sixth classes. See 50-beta-points.m for the terms. *)

(* elliptic-binomial: Write the base integral of a binomial with Legendre's integrals.
   Example: 1/(a + b*x^2)^(3/4)
   Example: x^2/Sqrt[a + b*x^4]
   Example: 1/((1 + x^2)^(1/4)*(3 + x^2))
   Example: 1/(1 + x^2)^(1/3)
   Example: x*(9 - x^3)/((8 - x^3)*Sqrt[1 + x^3])
   Example: x*(5 + x^3)/((4 + x^3)*Sqrt[1 + x^3])
   Example: x/((10 + 6*Sqrt[3] + x^3)*Sqrt[1 + x^3]) *)
Int[u_, x_Symbol] :=
  With[{{r, n, points, w} = BetaParts[u, x]},
    With[{answer = EllipticBinomial[BetaClass[points], {r, n, points, w}, x]}, answer /; answer =!= False]] /;
  AlgebraicQ[u, x]

(* With z^2 the ratio of two points, the integrand is a power of 1 + z^2 or 1 - z^2. *)
EllipticBinomial["quarters", {1, n_, points_, w_}, x_] :=
  Module[{{k, half, halfWeight} = PointOver[points, 2],
      {{e, other, otherWeight}, {_, bottom, bottomWeight}} = PointsOver[points, 4], tangent, z, slope, q},
    tangent = If[e === -3/4, HalfTangentQ[points], e === -5/4];
    {z, slope} = PointRatio[half, bottom, 2, n, x];
    q = Rt[If[tangent, 1, -1]*halfWeight/bottomWeight, 2];
    2*w/(q*slope*(Simplify[-otherWeight/bottomWeight]*PointRoot[other, 1, n, x]/PointRoot[bottom, 1, n, x])^e)*
      If[e === -3/4, EllipticF, EllipticE][If[tangent, ArcTan[q*z], ArcSin[q*z]]/2, 2] /;
    k === -1/2 && MemberQ[{-1/4, -3/4, -5/4}, e]] /;
  HalfAmplitudeQ[points, n, x]

(* With z^4 the ratio of the quarter points, the remaining root is that of a + c*z^4. *)
EllipticBinomial["quarters", {r_, n_, points_, w_}, x_] :=
  Module[{{k, half, halfWeight} = PointOver[points, 2],
      {{e, top, topWeight}, {_, bottom, bottomWeight}} = PointsOver[points, 4], j, z, slope, y, scale, p, poles},
    j = 4*e + 3;
    {z, slope} = PointRatio[top, bottom, 4, n, x];
    y = z^j*slope/w;
    scale = -y^2*PointRoot[bottom, 1, n, x]/PointRoot[half, 1, n, x]/halfWeight;
    {p, poles} = SimplePoles[x^Quotient[j, 2]*Subst[r, x, RootOfLinearIn[top, bottom, x^2, x]], x];
    EvenQuarticForm[LinearAndPoles[{p, poles}, x], z, z^2, y,
      {Simplify[scale*bottomWeight], 0, Simplify[scale*topWeight]}] /;
    k === -1/2 && (j === 0 || j === 2) && Exponent[p, x] <= 1]

(* With z^3 the ratio of the third and sixth points, the remaining root is that of a*(1 + q^3*z^3). *)
EllipticBinomial["sixths", {r_, n_, points_, w_}, x_] :=
  Module[{{k, half, halfWeight} = PointOver[points, 2], {e, top, topWeight} = PointOver[points, 3],
      {_, bottom, bottomWeight} = PointOver[points, 6], {p, poles} = SimplePoles[r, x], j, z, slope, y, a, q},
    j = 3*e + 2;
    {z, slope} = PointRatio[top, bottom, 3, n, x];
    y = z^j*slope/w;
    a = Simplify[-y^2*PointRoot[bottom, 1, n, x]/PointRoot[half, 1, n, x]*bottomWeight/halfWeight];
    q = Rt[topWeight/bottomWeight, 3];
    BinomialCubicForm[{(1 - j)*p, j*p, {}}, z, y, a, q] +
      Sum[Dist[Simplify[rho*Coefficient[top, x, 1]*q], TorsionCube[CubeAtPole[points, place, x], q*z, y, a]],
        {{rho, place}, poles}] /;
    k === -1/2 && (j === 0 || j === 1) && FreeQ[p, x] &&
      (poles === {} || TorsionCubesQ[points, Table[x - place, {{_, place}, poles}], x])]

EllipticBinomial[class_, parts_, x_] := False

(* The x at which f/g is s, for linear f and g. *)
RootOfLinearIn[f_, g_, s_, x_] :=
  (Coefficient[f, x, 0] - s*Coefficient[g, x, 0])/(s*Coefficient[g, x, 1] - Coefficient[f, x, 1])

(* The integral of v/((v^3 - cube)*y) in v, where y^2 = a*(1 + v^3). The poles have finite order, so it is elementary. *)
TorsionCube[-4, v_, y_, a_] :=
  Dist[2^(1/3)/6, ArcOfSquare[3*a, 1, y] - ArcOfSquare[-a, 1, y]/3 -
    ArcOfSquare[1, 3*a, (1 + 2^(1/3)*v)/y] - ArcOfSquare[1, -a, (1 - 2^(1/3)*v)/y]]

TorsionCube[8, v_, y_, a_] :=
  ArcOfSquare[1, 3*a, (1 + v)/y]/6 - ArcOfSquare[1, -a, (1 + v)^2/(3*y)]/18 - ArcOfSquare[-a, 1, y/3]/18

TorsionCube[cube_, v_, y_, a_] :=
  With[{s = Simplify[-(cube + 10)/6]},
    Dist[s - 2, ArcOfSquare[2, s*a, (1 + s)*(1 + v)/y]/(2*s) + ArcOfSquare[2*s*a, 1, (1 - s)*y/s]/(3*s) +
      ArcOfSquare[2, -s*a, (1 + s - 2*v)/y]/3 + ArcOfSquare[2, -s*a, (1 - s)*(1 + v)/y]/6]]
