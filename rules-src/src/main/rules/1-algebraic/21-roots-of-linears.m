Needs["Primitiva`Internal`"]

(* The base integrals with roots of one or two linears: what the reduction of powers leaves. *)

(* root-of-linear-with-pole: Substitute the root, which leaves a power over a binomial.
   Example: 1/((a + b*x)*Sqrt[c + d*x])
   Example: 1/(x*(2 - x)^(1/3))
   Example: 1/(x*(a + b*x)^(3/4)) *)
Int[(a_. + b_.*x_)^m_Rational/(e_. + f_.*x_), x_Symbol] :=
  RootOverBinomial[m, Compact[b*e - a*f], f, (a + b*x)^(1/Denominator[m]), e + f*x, x] /;
  FreeQ[{a, b, e, f}, x] && LtQ[-1, m, 0] && NeQ[b*e, a*f]

(* two-roots-arccosh: The radicands are positive multiples of z - 1 and z + 1, which gives ArcCosh[z].
   Example: 1/(Sqrt[-1 + c*x]*Sqrt[1 + c*x])
   Example: 1/(Sqrt[-1 + a + b*x]*Sqrt[1 + a + b*x])
   Example: 1/(Sqrt[2*x - 3]*Sqrt[5*x + 1]) *)
Int[1/(Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]), x_Symbol] :=
  With[{k = Compact[b*c/d - a]},
    Sqrt[b/d]*ArcCosh[Simp[1 + 2*a/k + 2*b*x/k, x]]/b /; GtQ[k, 0]] /;
  FreeQ[{a, b, c, d}, x] && GtQ[b/d, 0] && NeQ[a, 0]

(* two-roots-arcsin: The radicands are positive multiples of 1 + z and 1 - z, which gives ArcSin[z].
   Example: 1/(Sqrt[1 - a*x]*Sqrt[1 + a*x])
   Example: 1/(Sqrt[1 - 2*x]*Sqrt[3 + 5*x]) *)
Int[1/(Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]), x_Symbol] :=
  With[{k = Compact[a - b*c/d]},
    Sqrt[-b/d]*ArcSin[Simp[2*a/k - 1 + 2*b*x/k, x]]/b /; GtQ[k, 0]] /;
  FreeQ[{a, b, c, d}, x] && LtQ[b/d, 0]

(* two-roots-by-one: One radicand is positive where the other vanishes: substitute the root of the other.
   Example: 1/(Sqrt[x]*Sqrt[2 - b*x])
   Example: 1/(Sqrt[x]*Sqrt[1 + x]) *)
Int[1/(Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]), x_Symbol] :=
  With[{k = Compact[c - a*d/b]},
    2*ArcOfRoot[k, d/b, Sqrt[a + b*x]]/b /; GtQ[k, 0]] /;
  FreeQ[{a, b, c, d}, x]

(* two-roots-by-quotient: Substitute the quotient of the roots, which leaves a power over a binomial.
   Example: 1/(Sqrt[a + b*x]*Sqrt[c + d*x])
   Example: 1/((a + b*x)^(1/3)*(c + d*x)^(2/3))
   Example: 1/((1 - x)^(1/4)*(1 + x)^(3/4)) *)
Int[(a_. + b_.*x_)^m_Rational*(c_. + d_.*x_)^n_Rational, x_Symbol] :=
  With[{k = 1/Denominator[m]},
    RootOverBinomial[m, b, -d, (a + b*x)^k/(c + d*x)^k, 1/(c + d*x), x]] /;
  FreeQ[{a, b, c, d}, x] && LtQ[-1, m, 0] && m + n == -1 && NeQ[b*c, a*d]

(* two-roots-with-middle-pole: The pole is halfway between the branch points: substitute the product of the roots.
   Example: 1/(x*Sqrt[-1 + c*x]*Sqrt[1 + c*x])
   Example: 1/((a + b*x)*Sqrt[1 - a - b*x]*Sqrt[1 + a + b*x]) *)
Int[1/((e_. + f_.*x_)*Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]), x_Symbol] :=
  ArcOfSquare[Compact[(b*c - a*d)^2/(4*b*d)], 1, Sqrt[a + b*x]*Sqrt[c + d*x]]/f /;
  FreeQ[{a, b, c, d, e, f}, x] && EqQ[2*b*d*e, f*(b*c + a*d)] && NeQ[b*c, a*d]

(* two-roots-with-pole: Substitute the quotient of the roots, which leaves a power over a binomial.
   Example: 1/((e + f*x)*Sqrt[a + b*x]*Sqrt[c + d*x])
   Example: 1/(x*(1 + x)^(1/3)*(2 + x)^(2/3)) *)
Int[(a_. + b_.*x_)^m_Rational*(c_. + d_.*x_)^n_Rational/(e_. + f_.*x_), x_Symbol] :=
  With[{k = 1/Denominator[m]},
    RootOverBinomial[m, Compact[b*e - a*f], Compact[c*f - d*e], (a + b*x)^k/(c + d*x)^k, (e + f*x)/(c + d*x), x]] /;
  FreeQ[{a, b, c, d, e, f}, x] && LtQ[-1, m, 0] && m + n == -1 && NeQ[b*c, a*d] && NeQ[b*e, a*f] && NeQ[d*e, c*f]

(* two-roots-with-quadratic-pole: Split the integrand into two parts, each rational in a linear over the roots.
   Example: 1/((1 + x^2)*Sqrt[1 - x]*Sqrt[1 + x])
   Example: x/((a + c*x^2)*Sqrt[d + e*x]*Sqrt[1 + x]) *)
Int[l_./(p_Plus*Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]), x_Symbol] :=
  With[{pole = CoefficientList[p, x], square = {a*c, b*c + a*d, b*d}},
    QuadraticPoleOverRoot[l, pole, square, Sqrt[a + b*x]*Sqrt[c + d*x], x] /; RealPencilQ[pole, square]] /;
  FreeQ[{a, b, c, d}, x] && QuadraticQ[p, x] && (l === 1 || LinearQ[l, x])
