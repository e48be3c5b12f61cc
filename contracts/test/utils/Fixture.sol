// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Test} from "forge-std/Test.sol";
import {Admission} from "../../src/interfaces/IRegistry.sol";
import {Presentation, Verified} from "../../src/interfaces/IShowVerifier.sol";
import {IWeightSource} from "../../src/interfaces/IWeightSource.sol";
import {BN254} from "../../src/libraries/BN254.sol";
import {Generators} from "../../src/libraries/Generators.sol";
import {Point, Points} from "../../src/libraries/Points.sol";
import {Schnorr} from "../../src/libraries/Schnorr.sol";
import {Transcript} from "../../src/libraries/Transcript.sol";
import {Registry} from "../../src/registry/Registry.sol";
import {Settings} from "../../src/registry/Roster.sol";
import {WeightTable} from "../../src/registry/WeightTable.sol";
import {ShowVerifier} from "../../src/verifier/ShowVerifier.sol";
import {Contribution, EpochVector, Registration, RegistryVector, ShowCase, Vectors} from "./Vectors.sol";

/// @notice The registry of `tests/vectors/registry.json`, rebuilt through its public functions. The test
/// contract is its admin and its coordinator.
abstract contract Fixture is Test {
    uint48 internal constant MAX_AGE = 7 days;
    uint256 internal constant UNIT = 1e18;
    /// @dev Every owner's service key.
    uint256 internal constant SERVICE_KEY = 0x5161;

    WeightTable internal weights;
    Registry internal registry;
    ShowVerifier internal verifier;

    function _registryVector() internal view virtual returns (RegistryVector memory) {
        return Vectors.registry(vm.readFile("tests/vectors/registry.json"));
    }

    function _shows() internal view virtual returns (ShowCase[] memory) {
        return Vectors.shows(vm.readFile("tests/vectors/shows.json"));
    }

    function _show(string memory name) internal view returns (ShowCase memory) {
        ShowCase[] memory cases = _shows();
        for (uint256 i; i < cases.length; ++i) {
            if (_sameText(cases[i].name, name)) return cases[i];
        }
        revert(string.concat("no show is named ", name));
    }

    /// @dev Deploys, registers every issuer, and seals the first `epochs` epochs.
    function _deployAndSeal(uint256 epochs) internal {
        RegistryVector memory vector = _registryVector();
        vm.chainId(vector.chainId);
        // Keys are bound to the registry's address, so its constructor runs there.
        bytes memory arguments = abi.encode(vector.constants, vector.schema, _settings(_deployWeights()));
        vm.etch(vector.registry, bytes.concat(_registryCode(), arguments));
        (bool ok, bytes memory runtimeCode) = vector.registry.call("");
        assertTrue(ok);
        vm.etch(vector.registry, runtimeCode);
        registry = Registry(vector.registry);
        verifier = ShowVerifier(deployCode("ShowVerifier.sol:ShowVerifier", abi.encode(registry)));
        for (uint256 i; i < vector.issuers.length; ++i) {
            _setWeight(vector.issuers[i].owner, UNIT);
            _register(vector.issuers[i]);
            vm.prank(vector.issuers[i].owner);
            registry.setServiceKey(vm.addr(SERVICE_KEY));
        }
        for (uint256 j; j < epochs; ++j) {
            _sealNext();
        }
    }

    function _registryCode() internal view virtual returns (bytes memory) {
        return vm.getCode("Registry.sol:Registry");
    }

    function _deployWeights() internal virtual returns (IWeightSource) {
        weights = WeightTable(deployCode("WeightTable.sol:WeightTable", abi.encode(this)));
        return weights;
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

    function _register(Registration memory issuer) internal {
        vm.prank(issuer.owner);
        registry.register(issuer.slot, issuer.keys, issuer.commitment, issuer.bases, issuer.proof);
    }

    /// @dev Opens the vector's next epoch with its weights, and returns its admissions.
    function _openNext() internal returns (uint64 epoch, Admission[] memory admissions) {
        RegistryVector memory vector = _registryVector();
        EpochVector memory next = vector.epochs[registry.epochCount()];
        for (uint256 i; i < vector.issuers.length; ++i) {
            _setWeight(vector.issuers[i].owner, next.weights[i] * UNIT);
        }
        epoch = registry.openEpoch();
        admissions = new Admission[](vector.issuers.length);
        for (uint256 i; i < admissions.length; ++i) {
            admissions[i] = _admission(epoch, vector.issuers[i], next.contributions[i]);
        }
    }

    /// @dev Opens the vector's next epoch, admits every issuer, and seals it.
    function _sealNext() internal {
        (uint64 epoch, Admission[] memory admissions) = _openNext();
        registry.admit(epoch, admissions);
        registry.seal(epoch);
    }

    /// @dev The admission of `contribution`, signed by the owner's service key.
    function _admission(uint64 epoch, Registration memory issuer, Contribution memory contribution)
        internal
        view
        returns (Admission memory admission)
    {
        admission = Admission({
            slot: contribution.slot,
            commitment: issuer.commitment,
            keyBase: issuer.bases.keys[1],
            weightBase: issuer.bases.weight,
            epochKey: contribution.key,
            epochCommitment: contribution.commitment,
            proof: [contribution.proof[0], contribution.proof[1]],
            signature: ""
        });
        (, bytes32 keysDigest) = registry.tenant(contribution.slot, epoch);
        admission.signature =
            _sign(SERVICE_KEY, registry.contributionDigest(epoch, contribution.slot, keysDigest, contribution.key));
    }

    /// @dev An admission to any epoch, with the epoch key of `z` and a true proof.
    function _admissionWith(uint64 epoch, Registration memory issuer, uint256 z)
        internal
        view
        returns (Admission memory)
    {
        Point base = Points.ref(issuer.bases.keys[1]);
        Point key = Generators.keyRow(1).mul(z);
        Point commitment = base.mul(z);
        bytes32 context =
            keccak256(abi.encode(Transcript.CONTRIBUTION, block.chainid, registry, issuer.slot, issuer.owner, epoch));

        // With a challenge of zero and the nonce as the response, the verifier computes the challenge.
        uint256 nonce = uint256(context) % BN254.R;
        Schnorr.Check memory check = Schnorr.begin(context, 0, key);
        Schnorr.term(check, Generators.keyRow(1), nonce);
        Schnorr.equation(check, commitment);
        Schnorr.term(check, base, nonce);
        uint256[] memory proof = new uint256[](2);
        proof[0] = uint256(Transcript.absorb(check.state, check.commitment)) % BN254.R;
        proof[1] = BN254.minus(nonce, mulmod(proof[0], z, BN254.R));
        return _admission(
            epoch,
            issuer,
            Contribution({slot: issuer.slot, key: key.toG1(), commitment: commitment.toG1(), proof: proof})
        );
    }

    /// @dev Admits one issuer to the open epoch, with the epoch key of `z`.
    function _admitWith(Registration memory issuer, uint256 z) internal {
        Admission[] memory one = new Admission[](1);
        one[0] = _admissionWith(registry.epochCount(), issuer, z);
        registry.admit(registry.epochCount(), one);
    }

    /// @dev Seals an epoch with this slot alone in it, as a hostile coordinator would.
    function _sealAlone(uint16 slot) internal returns (uint64 epoch) {
        epoch = registry.openEpoch();
        _admitWith(_registryVector().issuers[slot], epoch);
        registry.seal(epoch);
    }

    function _sign(uint256 key, bytes32 digest) internal pure returns (bytes memory) {
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(key, digest);
        return abi.encodePacked(r, s, v);
    }

    /// @dev Asserts that a call ended as a vector says: with the error of this name, or well.
    function _assertOutcome(bool ok, bytes memory result, string memory refusal, string memory name) internal pure {
        assertEq(ok, bytes(refusal).length == 0, name);
        if (ok) return;
        // A vector gives only the error's name, so try it with each list of parameters that errors have.
        string[7] memory parameterLists =
            ["()", "(uint64)", "(uint16)", "(uint256)", "(bytes32)", "(uint256,uint256)", "(uint256,uint64)"];
        bool matches;
        for (uint256 i; i < parameterLists.length; ++i) {
            // forge-lint: disable-next-line(unsafe-typecast) the selector is the first four bytes
            matches = matches || bytes4(result) == bytes4(keccak256(bytes(string.concat(refusal, parameterLists[i]))));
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

    function _verify(ShowCase memory showCase) internal view returns (Verified memory) {
        return verifier.verify(showCase.policy, showCase.context, showCase.show);
    }

    function _tryVerify(ShowCase memory showCase) internal view returns (bool, bytes memory) {
        return address(verifier)
            .staticcall(abi.encodeCall(verifier.verify, (showCase.policy, showCase.context, showCase.show)));
    }

    /// @dev Changing any word of a show, or adding p or r to it, gets it refused.
    function _assertEveryWordMatters(ShowCase memory showCase) internal view {
        uint256[3] memory addends = [1, BN254.P, BN254.R];
        for (uint256 word; word < showCase.show.length; ++word) {
            for (uint256 i; i < addends.length; ++i) {
                showCase.show[word] += addends[i];
                (bool ok,) = _tryVerify(showCase);
                assertFalse(ok);
                showCase.show[word] -= addends[i];
            }
        }
    }

    function _sameText(string memory a, string memory b) internal pure returns (bool) {
        return keccak256(bytes(a)) == keccak256(bytes(b));
    }
}
