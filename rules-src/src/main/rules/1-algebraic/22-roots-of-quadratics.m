Needs["Primitiva`Internal`"]

(* The base integrals with the square root of a quadratic, which may be written in any form. *)

(* root-of-quadratic-arcsin: Complete the square, whose constant is positive.
   Example: 1/Sqrt[4 - 9*x^2]
   Example: 1/Sqrt[3 - x + 2*x^2]
   Example: 1/Sqrt[1 + (a + b*x)^2] *)
Int[1/Sqrt[q_], x_Symbol] :=
  Module[{b = Coefficient[q, x, 1], c = Coefficient[q, x, 2], k},
    k = Compact[Coefficient[q, x, 0] - b^2/(4*c)];
    ArcOfRoot[k, c, CompactIn[x + b/(2*c), x]] /; GtQ[k, 0]] /;
  QuadraticQ[q, x]

(* root-of-quadratic: Substitute a linear over the root: x if a coefficient is missing, or else the derivative.
   Example: 1/Sqrt[a + b*x + c*x^2]
   Example: 1/Sqrt[a - c*x^2]
   Example: 1/Sqrt[b*x + c*x^2] *)
Int[1/Sqrt[q_], x_Symbol] :=
  With[{a = Coefficient[q, x, 0], b = Coefficient[q, x, 1], c = Coefficient[q, x, 2]},
    Which[
      EqQ[b, 0], RealArcOfSquare[1, -c, x/Sqrt[q], a],
      EqQ[a, 0], 2*ArcOfSquare[1, -c, x/Sqrt[q]],
      True, RealArcOfSquare[c, -1, CompactIn[b/2 + c*x, x]/Sqrt[q], 4*a*c - b^2]] /;
    NeQ[b^2, 4*a*c]] /;
  QuadraticQ[q, x]

(* root-of-quadratic-with-pole: Substitute a linear over the root, or the root if the pole is on its axis.
   Example: 1/((d + e*x)*Sqrt[a + b*x + c*x^2])
   Example: 1/(x*Sqrt[1 - c^2*x^2])
   Example: 1/((1 + 2*x)*Sqrt[x^2 + x - 3]) *)
Int[1/((e_. + f_.*x_)*Sqrt[q_]), x_Symbol] :=
  With[{{a, b, c} = CoefficientList[q, x]},
    LinearPoleOverRoot[e, f, {a, b, c}, Sqrt[q], x] /;
    NeQ[c*e^2 - b*e*f + a*f^2, 0] && NeQ[b^2, 4*a*c]] /;
  FreeQ[{e, f}, x] && QuadraticQ[q, x]

(* root-of-quadratic-with-quadratic-pole: Split the integrand into two parts, each rational in a linear over the root.
   Example: 1/((a + b*x^2)*Sqrt[c + d*x^2])
   Example: (1 + 2*x)/((3 + x + x^2)*Sqrt[5 + x + x^2])
   Example: x/((1 + x^2)*Sqrt[3 - x + 2*x^2]) *)
Int[l_./(p_Plus*Sqrt[q_]), x_Symbol] :=
  With[{pole = CoefficientList[p, x], square = CoefficientList[q, x]},
    QuadraticPoleOverRoot[l, pole, square, Sqrt[q], x] /; RealPencilQ[pole, square]] /;
  QuadraticQ[p, x] && QuadraticQ[q, x] && (l === 1 || LinearQ[l, x])
