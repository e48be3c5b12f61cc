// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Test} from "forge-std/Test.sol";
import {Admission} from "../../src/interfaces/IRegistry.sol";
import {Presentation, Verified} from "../../src/interfaces/IShowVerifier.sol";
import {IWeightSource} from "../../src/interfaces/IWeightSource.sol";
import {BN254} from "../../src/libraries/BN254.sol";
import {Registry} from "../../src/registry/Registry.sol";
import {Settings} from "../../src/registry/Roster.sol";
import {WeightTable} from "../../src/registry/WeightTable.sol";
import {ShowVerifier} from "../../src/verifier/ShowVerifier.sol";
import {Contribution, Registration, Round, ShowCase, Vectors, World} from "./Vectors.sol";

/// @notice The registry of `vectors/registry.json`, rebuilt through its public functions. The test
/// contract is its admin and its coordinator.
abstract contract Fixture is Test {
    uint48 internal constant MAX_AGE = 7 days;
    uint256 internal constant UNIT = 1e18;
    /// @dev Every owner's service key.
    uint256 internal constant SIGNER = 0x5161;

    WeightTable internal weights;
    Registry internal registry;
    ShowVerifier internal verifier;

    function _world() internal view virtual returns (World memory) {
        return Vectors.world(vm.readFile("vectors/registry.json"));
    }

    function _shows() internal view virtual returns (ShowCase[] memory) {
        return Vectors.shows(vm.readFile("vectors/shows.json"));
    }

    function _show(string memory name) internal view returns (ShowCase memory) {
        ShowCase[] memory cases = _shows();
        for (uint256 i; i < cases.length; ++i) {
            if (_same(cases[i].name, name)) return cases[i];
        }
        revert(string.concat("no show is named ", name));
    }

    /// @dev Deploys, registers every issuer, and seals the first `epochs` epochs.
    function _build(uint256 epochs) internal {
        World memory world = _world();
        vm.chainId(world.chainId);
        deployCodeTo(
            "Registry.sol:Registry",
            abi.encode(world.constants, world.schema, _settings(_deployWeights())),
            world.registry
        );
        registry = Registry(world.registry);
        verifier = ShowVerifier(deployCode("ShowVerifier.sol:ShowVerifier", abi.encode(registry)));
        for (uint256 i; i < world.issuers.length; ++i) {
            _setWeight(world.issuers[i].owner, UNIT);
            _register(world.issuers[i]);
            vm.prank(world.issuers[i].owner);
            registry.setServiceKey(vm.addr(SIGNER));
        }
        for (uint256 j; j < epochs; ++j) {
            _sealNext();
        }
    }

    function _deployWeights() internal virtual returns (IWeightSource) {
        return weights = WeightTable(deployCode("WeightTable.sol:WeightTable", abi.encode(this)));
    }

    function _settings(IWeightSource source) internal view returns (Settings memory) {
        return Settings({
            weightSource: source,
            unit: UNIT,
            minimumWeight: 1,
            maxEpochAge: MAX_AGE,
            admin: address(this),
            coordinator: address(this)
        });
    }

    /// @dev Sets a stake, and ends the block so that it counts.
    function _setWeight(address account, uint256 stake) internal virtual {
        WeightTable.Entry[] memory entries = new WeightTable.Entry[](1);
        // forge-lint: disable-next-line(unsafe-typecast) stakes in tests are small
        entries[0] = WeightTable.Entry({account: account, weight: uint208(stake)});
        weights.setWeights(entries);
        vm.roll(vm.getBlockNumber() + 1);
    }

    function _register(Registration memory r) internal {
        vm.prank(r.owner);
        registry.register(r.slot, r.keys, r.commitment, r.bases, r.proof);
    }

    /// @dev Opens the world's next epoch with its weights, and returns its admissions.
    function _openNext() internal returns (uint64 epoch, Admission[] memory admissions) {
        World memory world = _world();
        Round memory round = world.epochs[registry.epochCount()];
        for (uint256 i; i < world.issuers.length; ++i) {
            _setWeight(world.issuers[i].owner, round.weights[i] * UNIT);
        }
        epoch = registry.openEpoch();
        admissions = new Admission[](world.issuers.length);
        for (uint256 i; i < admissions.length; ++i) {
            admissions[i] = _admission(epoch, world.issuers[i], round.contributions[i]);
        }
    }

    function _sealNext() internal {
        (uint64 epoch, Admission[] memory admissions) = _openNext();
        registry.admit(epoch, admissions);
        registry.seal(epoch);
    }

    function _admission(uint64 epoch, Registration memory r, Contribution memory c)
        internal
        view
        returns (Admission memory admission)
    {
        admission = Admission({
            slot: c.slot,
            commitment: r.commitment,
            keyBase: r.bases.keys[1],
            weightBase: r.bases.weight,
            epochKey: c.key,
            epochCommitment: c.commitment,
            proof: [c.proof[0], c.proof[1]],
            signature: ""
        });
        (, bytes32 keysDigest) = registry.tenant(c.slot, epoch);
        admission.signature = _sign(SIGNER, registry.contributionDigest(epoch, c.slot, keysDigest, c.key));
    }

    function _sign(uint256 key, bytes32 digest) internal pure returns (bytes memory) {
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(key, digest);
        return abi.encodePacked(r, s, v);
    }

    /// @dev Asserts that a call ended as a vector says: with the error of this name, or well.
    function _assertOutcome(bool ok, bytes memory result, string memory refusal, string memory name) internal pure {
        assertEq(ok, bytes(refusal).length == 0, name);
        if (ok) return;
        string[7] memory arguments =
            ["()", "(uint64)", "(uint16)", "(uint256)", "(bytes32)", "(uint256,uint256)", "(uint256,uint64)"];
        bool matches;
        for (uint256 i; i < arguments.length; ++i) {
            // forge-lint: disable-next-line(unsafe-typecast) the selector is the first four bytes
            matches = matches || bytes4(result) == bytes4(keccak256(bytes(string.concat(refusal, arguments[i]))));
        }
        assertTrue(matches, string.concat(name, ": expected ", refusal, ", got ", vm.toString(result)));
    }

    function _batch(string memory first, string memory second) internal view returns (Presentation[] memory batch) {
        ShowCase[2] memory cases = [_show(first), _show(second)];
        batch = new Presentation[](2);
        for (uint256 i; i < 2; ++i) {
            batch[i] = Presentation({policy: cases[i].policy, context: cases[i].context, show: cases[i].show});
        }
    }

    function _verify(ShowCase memory c) internal view returns (Verified memory) {
        return verifier.verify(c.policy, c.context, c.show);
    }

    function _try(ShowCase memory c) internal view returns (bool, bytes memory) {
        return address(verifier).staticcall(abi.encodeCall(verifier.verify, (c.policy, c.context, c.show)));
    }

    /// @dev Changing any word of a show, or adding p or r to it, gets it refused.
    function _assertEveryWordMatters(ShowCase memory c) internal view {
        uint256[3] memory addends = [1, BN254.P, BN254.R];
        for (uint256 i; i < c.show.length * 3; ++i) {
            c.show[i / 3] += addends[i % 3];
            (bool ok,) = _try(c);
            assertFalse(ok);
            c.show[i / 3] -= addends[i % 3];
        }
    }

    function _same(string memory a, string memory b) internal pure returns (bool) {
        return keccak256(bytes(a)) == keccak256(bytes(b));
    }
}
