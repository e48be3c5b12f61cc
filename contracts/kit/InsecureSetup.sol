// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {VoteConstants} from "../src/interfaces/IVoteKey.sol";
import {BN254, G1, G2} from "../src/libraries/BN254.sol";
import {Generators} from "../src/libraries/Generators.sol";
import {Point, Points} from "../src/libraries/Points.sol";
import {Transcript} from "../src/libraries/Transcript.sol";
import {Hints} from "../src/mandates/Hints.sol";

/// @notice Reference strings whose secret `τ` is public, so that a test can make proofs quickly in Solidity.
/// @dev Never deploy with one: anyone could vote with any weight.
library InsecureSetup {
    uint256 private constant R = BN254.R;
    uint256 internal constant TAU = uint256(keccak256("maacew kit tau")) % R;

    /// @notice What the contracts are deployed with, for 4, 24, 192, 384 or 1,152 seats.
    function constants(uint16 size, bytes32 basesRoot) internal view returns (VoteConstants memory) {
        return VoteConstants({
            size: size,
            digest: keccak256(abi.encode("maacew kit string", size)),
            basesRoot: basesRoot,
            g: Generators.weightRow(size).mul(inverse(size)).toG1(),
            h: Points.u().mul(TAU).toG1(),
            vanishingU: Points.u().mul(vanishing(size)).toG1(),
            tau: tauV(),
            vanishing: _vanishingV(size)
        });
    }

    /// @notice The tree of the seats' bases. Its root is node 1, and the children of node `i` are `2i` and `2i + 1`.
    function tree(uint16 size) internal view returns (bytes32[] memory nodes) {
        uint256 leaves = 2 ** Math.log2(size, Math.Rounding.Ceil);
        nodes = new bytes32[](2 * leaves);
        Point row = Generators.weightRow(size);
        for (uint256 seat; seat < size; ++seat) {
            Point seatBase = row.mul(lagrange(size, seat));
            nodes[leaves + seat] = keccak256(abi.encode(Transcript.SEAT_BASE, seat, seatBase.toG1()));
        }
        for (uint256 i = leaves - 1; i > 0; --i) {
            nodes[i] = Hashes.efficientKeccak256(nodes[2 * i], nodes[2 * i + 1]);
        }
    }

    /// @notice `G = Σ 2^j·[L_j]g_w`, for `j` below 64.
    function powersOfTwo(uint16 size) internal view returns (G1 memory) {
        uint256 sum = 0;
        for (uint256 j; j < 64; ++j) {
            sum = addmod(sum, mulmod(2 ** j, lagrange(size, j), R), R);
        }
        return Generators.weightRow(size).mul(sum).toG1();
    }

    /// @notice `[L_k]g_w`.
    function base(uint16 size, uint256 seat) internal view returns (Point) {
        return Generators.weightRow(size).mul(lagrange(size, seat));
    }

    /// @notice `L_k(τ) = ω^k·Z(τ)/(N·(τ - ω^k))`.
    function lagrange(uint16 size, uint256 seat) internal view returns (uint256) {
        uint256 place = Math.modExp(Hints.rootOfUnity(size), seat, R);
        uint256 denominator = mulmod(size, BN254.minus(TAU, place), R);
        return mulmod(mulmod(place, vanishing(size), R), inverse(denominator), R);
    }

    /// @notice `Z(τ) = τ^N - 1`.
    function vanishing(uint16 size) internal view returns (uint256) {
        return BN254.minus(Math.modExp(TAU, size, R), 1);
    }

    /// @notice `1/scalar`, or zero for zero.
    function inverse(uint256 scalar) internal view returns (uint256) {
        return Math.invModPrime(scalar, R);
    }

    /// @notice `[τ]v`.
    function tauV() internal pure returns (G2 memory) {
        return G2({
            xImaginary: 0x03b569e59b13e0449a71cc6589e7b8e0cf1d81f2bd52a99b7ed522890d2dd312,
            xReal: 0x2b223af3543531194aea1db9c456f90c13249e558ec21c80e3f2c2790e58aaf4,
            yImaginary: 0x148e61451e49cb006303375e21852ed577193ff693c89f2ec4fecf0eb8a9d040,
            yReal: 0x25c2d1016b7821f8b94a90219dd4cfd0842e0fec9676c04967137847e5b532fa
        });
    }

    /// @dev `[Z]v`. There is no precompile for G2, so these are worked out beforehand.
    function _vanishingV(uint256 size) private pure returns (G2 memory) {
        if (size == 4) {
            return G2({
                xImaginary: 0x132c5419e26369db6cd1801fe1cbb6be860c468c17948ba68130b5472cee4613,
                xReal: 0x1209afa0b86b9d6111bad3c4cd5bc97fc5cd04d3b676cf40225366f0a4c24ba2,
                yImaginary: 0x0a44415d46411ce56e24ef8b6b387d7c3bff6fec2f44c00575477d57c879bf24,
                yReal: 0x255b723b73db36fccefae2fc00da1877c2e9cc8f58e3274a6de711f142d791b2
            });
        }
        if (size == 24) {
            return G2({
                xImaginary: 0x05d72131a8b3c1ba816846bbea88669205d6d49f3fd9da8118109a85ce509a5c,
                xReal: 0x0ea5d3fdcf9ac61c59d6d7c8955a83e6421012beeef0b78a4cf3ff05b6c10f1b,
                yImaginary: 0x07577b125118643d2822b2626e824194ce75ff5264990869ac8e1470a69c8c01,
                yReal: 0x273e1af6bacb415d6fecdc89dced49964b4d249294db1dd1a660dfa28306f412
            });
        }
        if (size == 192) {
            return G2({
                xImaginary: 0x0816fb9d2c58d5cfafbf4ca5d4d31945a2e0b7eb62ac569bb589c6e1c2263936,
                xReal: 0x2ca603de3ee7079840fdb8ec67ef80425a9af5abf740f2cb6e03e044787c20f0,
                yImaginary: 0x0f5c491bbb9a283b0ed9e203f8538bb27f3dfff3c640bc02b901c9c0182e3865,
                yReal: 0x07a0f77bc8b44c2bc8b4812ff1c99a9932983acb6c5b0942fd5ea32096e130a4
            });
        }
        if (size == 384) {
            return G2({
                xImaginary: 0x140e24a3b5f2597f2a5ab3388ec56960bf73b7f42a248d52d14f97e765d9adf1,
                xReal: 0x1f8ab207fa8edfdfc6d9d15743e86db06dccf5ac6f9ba0b6d1e884400fa1e298,
                yImaginary: 0x0816cfaadfb754de0fefae760f2aedbd3294ac16f235db83303ce7713d3d7a11,
                yReal: 0x17f9bc4fcacb2ed05f136831f6298adf7d1a34a8e9c29a87faa9793ecc6d0f21
            });
        }
        if (size == 1152) {
            return G2({
                xImaginary: 0x02451dfe3e1a765d7861288b4d6b1b57c186a085d9b17f948d1e5cac0dad57a6,
                xReal: 0x2e81a5bff9b93b22cbef3261e18775c13a4e32f7a63f45de7ef143f02c078f76,
                yImaginary: 0x03558bf3848f76b45792164679db2ddeedf1b336d9f384873315017fabbb6dbd,
                yReal: 0x071118e019fd34df4f8e70eacf89c8de92927d270a7b2e791ae845956b15ff48
            });
        }
        revert("InsecureSetup: the number of seats must be 4, 24, 192, 384 or 1152");
    }
}
