Needs["Primitiva`Internal`"]

(* The base integrals of the quarter and sixth classes. See 50-beta-points.m for the terms. *)

(* elliptic-binomial: Write the base integral of a binomial with Legendre's integrals.
   Example: 1/(a + b*x^2)^(3/4)
   Example: x^2/Sqrt[a + b*x^4]
   Example: 1/((1 + x^2)^(1/4)*(3 + x^2))
   Example: 1/(1 + x^2)^(1/3)
   Example: x/((8 - x^3)*Sqrt[1 + x^3])
   Example: x/((4 + x^3)*Sqrt[1 + x^3])
   Example: x/((10 + 6*Sqrt[3] + x^3)*Sqrt[1 + x^3]) *)
Int[u_, x_Symbol] :=
  With[{parts = BetaParts[u, x]},
    With[{answer = EllipticBinomial[BetaClass[parts[[3]]], parts, x]}, answer /; answer =!= False] /;
    ListQ[parts]] /;
  AlgebraicQ[u, x]

(* With z^2 the ratio of two points, the integrand is a power of 1 + z^2 or 1 - z^2. *)
EllipticBinomial["quarters", {1, n_, points_, w_}, x_] :=
  Module[{half, other, bottom, tangent, ratio, q},
    half = PointOver[points, 2];
    other = PointOver[points, 4];
    bottom = Last[PointsOver[points, 4]];
    tangent = If[other[[1]] === -3/4, HalfTangentQ[points], other[[1]] === -5/4];
    ratio = PointRatio[half, bottom, 2, n, x];
    q = Rt[If[tangent, 1, -1]*half[[3]]/bottom[[3]], 2];
    2*w/(q*ratio[[2]]*(Simplify[-other[[3]]/bottom[[3]]]*PointRoot[other, 1, n, x]/PointRoot[bottom, 1, n, x])^other[[1]])*
      If[other[[1]] === -3/4, EllipticF, EllipticE][If[tangent, ArcTan[q*ratio[[1]]], ArcSin[q*ratio[[1]]]]/2, 2] /;
    half[[1]] === -1/2 && MemberQ[{-1/4, -3/4, -5/4}, other[[1]]]] /;
  HalfAmplitudeQ[points, n, x]

(* With z^4 the ratio of the quarter points, the remaining root is that of a + c*z^4. *)
EllipticBinomial["quarters", {r_, n_, points_, w_}, x_] :=
  Module[{half, top, bottom, j, ratio, y, scale, poles},
    half = PointOver[points, 2];
    top = PointOver[points, 4];
    bottom = Last[PointsOver[points, 4]];
    j = 4*top[[1]] + 3;
    ratio = PointRatio[top, bottom, 4, n, x];
    y = ratio[[1]]^j*ratio[[2]]/w;
    scale = -y^2*PointRoot[bottom, 1, n, x]/PointRoot[half, 1, n, x]/half[[3]];
    poles = SimplePoles[x^Quotient[j, 2]*Subst[r, x, RootOfLinearIn[top[[2]], bottom[[2]], x^2, x]], x];
    EvenQuarticForm[LinearAndPoles[poles, x], ratio[[1]], ratio[[1]]^2, y,
      {Simplify[scale*bottom[[3]]], 0, Simplify[scale*top[[3]]]}] /;
    half[[1]] === -1/2 && (j === 0 || j === 2) && ListQ[poles] && Exponent[poles[[1]], x] <= 1]

(* With z^3 the ratio of the third and sixth points, the remaining root is that of a*(1 + q^3*z^3). *)
EllipticBinomial["sixths", {r_, n_, points_, w_}, x_] :=
  Module[{half, top, bottom, j, ratio, y, a, q, poles},
    half = PointOver[points, 2];
    top = PointOver[points, 3];
    bottom = PointOver[points, 6];
    j = 3*top[[1]] + 2;
    ratio = PointRatio[top, bottom, 3, n, x];
    y = ratio[[1]]^j*ratio[[2]]/w;
    a = Simplify[-y^2*PointRoot[bottom, 1, n, x]/PointRoot[half, 1, n, x]*bottom[[3]]/half[[3]]];
    q = Rt[top[[3]]/bottom[[3]], 3];
    poles = SimplePoles[r, x];
    BinomialCubicForm[{(1 - j)*poles[[1]], j*poles[[1]], {}}, ratio[[1]], y, a, q] +
      Total[Map[Dist[Simplify[#[[1]]*Coefficient[top[[2]], x, 1]*q],
        TorsionCube[CubeAtPole[points, #[[2]], x], q*ratio[[1]], y, a]] &, poles[[2]]]] /;
    half[[1]] === -1/2 && (j === 0 || j === 1) && ListQ[poles] && FreeQ[poles[[1]], x] &&
      (poles[[2]] === {} || TorsionCubesQ[points, Map[x - #[[2]] &, poles[[2]]], x])]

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
