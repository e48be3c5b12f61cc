export default {
  networks: {
    node: {
      type: 'edr-simulated',
      chainType: 'l1',
      hardfork: 'amsterdam',
      // EIP-8037 leaves state gas outside a transaction's cap of 2^24. Hardhat's estimates count all gas against it.
      transactionGasCap: false,
            // Deploying a PrivateGovernor with its ballot box does not fit 60 million.
      blockGasLimit: 75_000_000,
    },
  },
};
