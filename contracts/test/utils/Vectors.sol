// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Vm} from "forge-std/Vm.sol";
import {Constants, IssuerKeys, Schema, SlotBases} from "../../src/interfaces/IRegistry.sol";
import {Context, Policy} from "../../src/interfaces/IShowVerifier.sol";
import {G1} from "../../src/libraries/BN254.sol";

/// @notice An owner, and the arguments with which it calls `register`.
struct Registration {
    address owner;
    uint16 slot;
    IssuerKeys keys;
    G1 commitment;
    SlotBases bases;
    uint256[] proof;
}

/// @notice One issuer's `Ĝ` and `Ĉ_i` for one epoch, with the proof of `z`.
struct Contribution {
    uint16 slot;
    G1 key;
    G1 commitment;
    uint256[] proof;
}

/// @notice One epoch: the key `C` that the SDK computed, and each issuer's weight and contribution.
struct EpochVector {
    G1 key;
    uint64[] weights;
    Contribution[] contributions;
}

/// @notice A registry with its issuers and epochs, as the SDK made it.
struct RegistryVector {
    uint256 chainId;
    address registry;
    Constants constants;
    Schema schema;
    Registration[] issuers;
    EpochVector[] epochs;
}

/// @notice A show, with the name of the error that it must get, or an empty `refusal` if it is valid.
/// `secrets` are those of its holder proof, for {ShowBinder}.
struct ShowCase {
    string name;
    string refusal;
    Policy policy;
    Context context;
    uint256[] show;
    uint256[] secrets;
}

/// @notice Reads the JSON that the SDK writes.
library Vectors {
    Vm private constant VM = Vm(address(uint160(uint256(keccak256("hevm cheat code")))));

    string internal constant POINT = "G1(uint256 x,uint256 y)";
    string internal constant KEYS = "Keys(G1 combined,G1 claim,G1[] attributes)";
    string internal constant CONTRIBUTION = "Contribution(uint16 slot,G1 key,G1 commitment,uint256[] proof)";
    string internal constant REGISTRATION = "Registration(address owner,uint16 slot,Keys keys,G1 commitment,Bases bases,uint256[] proof)"
        "Bases(G1 weight,G1[] keys,bytes32[] path)";

    function registry(string memory json) internal pure returns (RegistryVector memory) {
        string memory types = string.concat(
            "RegistryVector(uint256 chainId,address registry,Constants constants,Schema schema,Registration[] issuers,EpochVector[] epochs)"
            "Constants(uint16 size,bytes32 digest,bytes32 basesRoot,G1 slack,G1 issuers,G2 tau,G2 vanishing,G1[] wordBases)"
            "G2(uint256 xImaginary,uint256 xReal,uint256 yImaginary,uint256 yReal)"
            "Schema(Attribute[] attributes,Attribute claim)Attribute(string name,uint8 kind,bool blind,bool isPublic)"
            "EpochVector(G1 key,uint64[] weights,Contribution[] contributions)",
            REGISTRATION,
            CONTRIBUTION,
            KEYS,
            POINT
        );
        return abi.decode(VM.parseJsonType(json, types), (RegistryVector));
    }

    function shows(string memory json) internal pure returns (ShowCase[] memory) {
        string memory types = "Case(string name,string refusal,Policy policy,Context context,uint256[] show,uint256[] secrets)"
            "Policy(uint64 threshold,uint8 disclosed,bool named,bytes32 conditions)"
            "Context(address consumer,uint64 epoch,bytes32 topic,bytes32 message)";
        return abi.decode(VM.parseJsonTypeArray(json, ".shows", types), (ShowCase[]));
    }
}
