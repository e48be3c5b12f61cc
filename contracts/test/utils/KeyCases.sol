// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Fixture} from "./Fixture.sol";
import {Contribution, Registration, Vectors} from "./Vectors.sol";

/// @notice The true and forged keys of `tests/vectors/keys.json`.
abstract contract KeyCases is Fixture {
    struct RegistrationCase {
        string name;
        string refusal;
        Registration value;
    }

    struct ContributionCase {
        string name;
        string refusal;
        Contribution value;
    }

    function _registrations() internal view returns (RegistrationCase[] memory) {
        string memory types = string.concat(
            "Case(string name,string refusal,Registration value)", Vectors.REGISTRATION, Vectors.KEYS, Vectors.POINT
        );
        return abi.decode(
            vm.parseJsonTypeArray(vm.readFile("tests/vectors/keys.json"), ".registrations", types), (RegistrationCase[])
        );
    }

    /// @dev All are for slot 0 in epoch 3, and the first is true.
    function _contributions() internal view returns (ContributionCase[] memory) {
        string memory types =
            string.concat("Case(string name,string refusal,Contribution value)", Vectors.CONTRIBUTION, Vectors.POINT);
        return abi.decode(
            vm.parseJsonTypeArray(vm.readFile("tests/vectors/keys.json"), ".contributions", types), (ContributionCase[])
        );
    }

    /// @dev Slot 0's key of epoch 2, with a true proof for epoch 3.
    function _reusedEpochKey() internal view returns (Contribution memory) {
        string memory types = string.concat(Vectors.CONTRIBUTION, Vectors.POINT);
        return abi.decode(vm.parseJsonType(vm.readFile("tests/vectors/keys.json"), ".reused", types), (Contribution));
    }

    function _registration(string memory name) internal view returns (Registration memory) {
        RegistrationCase[] memory cases = _registrations();
        for (uint256 i; i < cases.length; ++i) {
            if (_sameText(cases[i].name, name)) return cases[i].value;
        }
        revert(string.concat("no registration is named ", name));
    }
}
