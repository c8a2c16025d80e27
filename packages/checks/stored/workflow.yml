paths:
  - "src/**.tsx?" # both kinds
  - "v[0-9]/**"
  - "!**.md"
