(* derivative-of-undefined: The integrand is the derivative of a function of which nothing is known.
   Example: f'[x]
   Example: f''[a + b*x] *)
Int[f_'[a_. + b_.*x_], x_Symbol] :=
  f[a + b*x]/b /;
  FreeQ[{a, b, f}, x] && NeQ[b, 0]

(* polynomial-times-derivative: Integrate by parts, which lowers the degree and the order together.
   Example: x*f''[x]
   Example: (1 + x^2)*f'''[2*x] *)
Int[u_*f_'[a_. + b_.*x_], x_Symbol] :=
  u*f[a + b*x]/b - Int[D[u, x]*f[a + b*x], x]/b /;
  FreeQ[{a, b, f}, x] && NeQ[b, 0] && PolynomialQ[u, x] && IntegrableQ[D[u, x]*f[a + b*x], x]
