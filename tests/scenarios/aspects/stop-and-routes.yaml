format: 1
name: A signal warns of the next one, and shows red over its warning for a route
rules: [IEAT 4.1]
line: plain.line.yaml
steps:
  - signal: {S3: stop}
  - wait: 0.2
  - expect: {aspects: {S1: green, S2: yellow, S3: red}}
  - signal: {S3: dark}
  - wait: 0.2
  - expect: {aspects: {S2: yellow, S3: dark}}
  - signal: {S3: diverge-30}
  - wait: 0.2
  - expect: {aspects: {S2: yellow-green, S3: red-green}}
  - signal: {S3: diverge-60, S4: stop}
  - wait: 0.2
  - expect: {aspects: {S2: yellow-green-together, S3: red-yellow}}
  - signal: {S3: diverge-100}
  - wait: 0.2
  - expect: {aspects: {S2: yellow-green-alternating}}
