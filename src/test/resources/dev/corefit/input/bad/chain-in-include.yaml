board: {cores: 2}
include: [parts/chains.yaml]
